package org.boutline.ui.access;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Image;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import org.boutline.server.access.Passwords;
import org.boutline.ui.help.HelpLink;
import org.boutline.ui.kit.Parts;

/** The frame of the pages that are seen before signing in. */
final class Doorway {
    private Doorway() {}

    /** Returns the card that holds the content. */
    static Div frame(Div page, Component... content) {
        Div card = Parts.div("card", content);
        page.removeAll();
        page.addClassName("doorway");
        page.getElement().setAttribute("role", "main");
        page.add(
                Parts.div("brand", new Image("logo.svg", ""), new Span("Boutline")),
                Parts.muted("From wearable sensors to labelled bouts and tested models"),
                card,
                new HelpLink().about(page));
        return card;
    }

    static PasswordField newPassword(String label) {
        PasswordField field = new PasswordField(label);
        field.setHelperText("At least " + Passwords.MIN_LENGTH + " characters");
        field.setAutocomplete(Autocomplete.NEW_PASSWORD);
        return field;
    }
}
