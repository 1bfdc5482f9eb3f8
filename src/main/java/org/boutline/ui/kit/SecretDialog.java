package org.boutline.ui.kit;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.textfield.TextField;
import org.boutline.server.access.Links;

/** Shows a link or token once, with a button to copy it. */
public final class SecretDialog {
    private SecretDialog() {}

    public static void showLink(String title, String path) {
        String advice = "Send this link to the person yourself. It works once, within " + Links.LIFETIME.toDays()
                + " days, and cannot be shown again.";
        UI.getCurrent()
                .getPage()
                .executeJs("return new URL($0, document.baseURI).href", path)
                .then(String.class, url -> show(title, advice, url));
    }

    public static void show(String title, String advice, String secret) {
        TextField field = Fields.wide(Fields.text("", secret));
        field.setAriaLabel(title);
        field.setReadOnly(true);
        field.setAutoselect(true);
        field.setSuffixComponent(Parts.small(
                "Copy",
                () -> field.getElement()
                        .executeJs(
                                "this.inputElement.select(); navigator.clipboard?.writeText(this.value) ?? document.execCommand('copy')")
                        .then(_ -> Parts.notice("Copied"))));
        new FormDialog(title, Parts.muted(advice), field).width("46rem").tell();
    }
}
