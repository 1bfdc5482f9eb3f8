package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import java.util.function.Consumer;

/** The browser's own checkbox, for pages with hundreds of them. */
@Tag("input")
final class Tick extends Component {
    Tick(String label, Consumer<Boolean> onClicked) {
        getElement().setAttribute("type", "checkbox").setAttribute("aria-label", label);
        getElement().addPropertyChangeListener("checked", "change", changed -> {
            if (changed.isUserOriginated()) {
                onClicked.accept(isTicked());
            }
        });
    }

    boolean isTicked() {
        return getElement().getProperty("checked", false);
    }

    void set(boolean ticked) {
        getElement().setProperty("checked", ticked);
    }
}
