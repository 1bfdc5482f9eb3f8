package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.dependency.JsModule;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** Takes files by drag or by choice, and uploads them so that they can resume. */
@Tag("file-drop")
@JsModule("./upload/file-drop.ts")
public final class FileDrop extends Component {
    private FileDrop(String hint, boolean multiple, Consumer<List<Long>> onUploaded) {
        addClassName("wide");
        getElement().setProperty("hint", hint).setProperty("multiple", multiple);
        getElement()
                .addEventListener(
                        "uploaded",
                        event -> onUploaded.accept(Arrays.stream(event.getEventData()
                                        .get("event.detail")
                                        .asString()
                                        .split(","))
                                .map(Long::valueOf)
                                .toList()))
                .addEventData("event.detail");
    }

    /** @param onUploaded is given the upload's id */
    public static FileDrop one(String hint, LongConsumer onUploaded) {
        return new FileDrop(hint, false, ids -> onUploaded.accept(ids.getFirst()));
    }

    public static FileDrop many(String hint, Consumer<List<Long>> onUploaded) {
        return new FileDrop(hint, true, onUploaded);
    }

    /** Hands on none of a drop's files unless all have arrived. */
    public FileDrop together() {
        getElement().setProperty("together", true);
        return this;
    }
}
