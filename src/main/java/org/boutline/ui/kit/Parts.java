package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.DescriptionList;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.notification.Notification;
import com.vaadin.flow.component.notification.NotificationVariant;
import com.vaadin.flow.router.QueryParameters;
import java.util.SequencedMap;
import org.boutline.server.job.Failures;

/** Small pieces of page. All text that goes through here stays text. */
public final class Parts {
    public enum Tone {
        PLAIN,
        GOOD,
        WARNING,
        BAD,
        INFO
    }

    private Parts() {}

    public static Div div(String classNames, Component... children) {
        Div div = new Div(children);
        div.addClassNames(classNames.split(" ", -1));
        return div;
    }

    public static Div row(Component... children) {
        return div("row", children);
    }

    public static Div card(String title, Component... children) {
        Div card = div("card", new H2(title));
        card.add(children);
        return card;
    }

    public static Paragraph muted(String text) {
        Paragraph paragraph = new Paragraph(text);
        paragraph.addClassName("muted");
        return paragraph;
    }

    public static Span badge(String text, Tone tone) {
        Span badge = new Span(text);
        badge.addClassNames("badge", Formats.words(tone));
        return badge;
    }

    public static Div callout(String text, Tone tone, Component... actions) {
        Div callout = div("callout " + Formats.words(tone), new Span(text));
        callout.add(actions);
        return callout;
    }

    /** What a page shows while it has nothing: what belongs here, and how to get it. */
    public static Div empty(VaadinIcon icon, String title, String advice, Component... actions) {
        return div("empty", icon.create(), new H2(title), muted(advice), row(actions));
    }

    public static Button button(String text, Runnable action) {
        return new Button(text, _ -> action.run());
    }

    public static Button primary(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        return button;
    }

    /** For the rows of tables. */
    public static Button small(String text, Runnable action) {
        Button button = button(text, action);
        button.addThemeVariants(ButtonVariant.LUMO_SMALL, ButtonVariant.LUMO_TERTIARY);
        return button;
    }

    /** A link to another page, which opens without a reload. */
    public static Anchor link(String path, Component... content) {
        Anchor link = new Anchor(path, content);
        link.getElement().setAttribute("router-link", true);
        return link;
    }

    public static Anchor link(String path, String text) {
        return link(path, new Text(text));
    }

    public static Anchor linkButton(String path, String text) {
        Anchor link = link(path, text);
        link.addClassName("button");
        return link;
    }

    /** Asks first if the page has unsaved work. */
    public static void go(String path) {
        String[] parts = path.split("\\?", 2);
        QueryParameters query = QueryParameters.fromString(parts.length > 1 ? parts[1] : "");
        Unsaved.leave(() -> UI.getCurrent().navigate(parts[0], query));
    }

    /** Names and values side by side. */
    public static DescriptionList facts(SequencedMap<String, String> facts) {
        DescriptionList list = new DescriptionList();
        list.addClassName("facts");
        facts.forEach(
                (name, value) -> list.add(new DescriptionList.Term(name), new DescriptionList.Description(value)));
        return list;
    }

    public static Div swatch(String colour) {
        Div swatch = div("swatch");
        swatch.getStyle().setBackground(colour);
        return swatch;
    }

    public static void notice(String text) {
        Notification.show(text, 4_000, Notification.Position.BOTTOM_CENTER);
    }

    /** Stays long enough for a sentence or two. */
    public static void inform(String text) {
        Notification.show(text, 9_000, Notification.Position.BOTTOM_CENTER);
    }

    public static void warn(String text) {
        Notification.show(text, 9_000, Notification.Position.TOP_CENTER)
                .addThemeVariants(NotificationVariant.LUMO_ERROR);
    }

    public static String explain(Throwable failure) {
        return Failures.explainOrLog(failure);
    }
}
