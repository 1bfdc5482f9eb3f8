package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.stream.Stream;

/** Marks what leaving a page would lose. The browser then asks first, in {@code frontend/page}. */
public final class Unsaved {
    private static final String FORM = "data-form";
    private static final String HELD = "data-unsaved";
    private static final String GIVEN = "data-given";
    private static final List<String> MARKS = List.of(FORM, HELD, GIVEN);

    private Unsaved() {}

    /** It is unsaved while any field in it differs from what the user found there. Build it anew after saving. */
    public static <C extends Component> C form(C fields) {
        fields.getElement().setAttribute(FORM, true);
        return fields;
    }

    /** For an input whose value the server may change too: it is unsaved while it holds anything else. */
    public static void unless(Component input, String given) {
        input.getElement().setAttribute(GIVEN, given);
    }

    /** For work that is in no field on show. */
    public static void hold(Component part, boolean unsaved) {
        part.getElement().setAttribute(HELD, unsaved);
    }

    /** All that is on the page has been stored, or is of no more use. */
    public static void forget() {
        onPage(UI.getCurrent().getElement()).forEach(element -> MARKS.forEach(element::removeAttribute));
    }

    /** Leaves at once if nothing can be lost, and otherwise once the user agrees. */
    public static void leave(Runnable leave) {
        UI ui = UI.getCurrent();
        if (onPage(ui.getElement()).noneMatch(element -> MARKS.stream().anyMatch(element::hasAttribute))) {
            leave.run();
            return;
        }
        ui.getPage().executeJs("return window.boutline.mayLeave()").then(Boolean.class, agreed -> {
            if (agreed) {
                leave.run();
            }
        });
    }

    /** A dialog's action has taken its fields by the time that it leads elsewhere. */
    private static Stream<Element> onPage(Element element) {
        return element.isTextNode()
                        || element.getComponent()
                                .filter(FormDialog.class::isInstance)
                                .isPresent()
                ? Stream.empty()
                : Stream.concat(Stream.of(element), element.getChildren().flatMap(Unsaved::onPage));
    }
}
