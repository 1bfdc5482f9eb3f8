package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.JsModule;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.boutline.core.time.Interval;

/** The browser's timeline component, which fetches and saves through the API by itself. */
@Tag("bout-workspace")
@JsModule("./workspace/bout-workspace.ts")
public final class WorkspacePane extends Component {
    /** @param spotlight a span to open on, as {@code start,end} in microseconds; or empty */
    public WorkspacePane(long subjectId, String purpose, String spotlight) {
        getElement()
                .setProperty("spotlight", spotlight)
                .setProperty(
                        "source",
                        "subjects/" + subjectId + "/workspace?for="
                                + URLEncoder.encode(purpose, StandardCharsets.UTF_8));
    }

    /** Makes it the viewer's own open task, whose working time is counted, and which {@link #finisher} submits. */
    public void setTask(UUID task) {
        getElement().setProperty("task", task.toString());
    }

    /**
     * A button that goes on to another page once every edit is saved. Its click stays in the browser, so it works at
     * once even if the sign-in has been renewed since this page was made.
     */
    public Button finisher(String text, String next) {
        Button button = new Button(text);
        button.addThemeVariants(ButtonVariant.LUMO_PRIMARY);
        button.getElement().executeJs("this.onclick = () => $0.finish($1)", getElement(), next);
        return button;
    }

    /** Runs the action once every edit has reached the server, or says that some have not. */
    public void whenSaved(Runnable action) {
        getElement().callJsFunction("allSaved").then(Boolean.class, saved -> {
            if (saved) {
                action.run();
            } else {
                Parts.warn("Some edits are not saved yet. See the message above the timeline.");
            }
        });
    }

    public void withSelection(Consumer<Interval> action) {
        getElement().callJsFunction("selectedSpan").then(String.class, text -> {
            String[] ends = text.split(",", -1);
            if (ends.length == 2) {
                action.accept(new Interval(Long.parseLong(ends[0]), Long.parseLong(ends[1])));
            } else {
                Parts.warn("Drag on a signal to select some time first.");
            }
        });
    }

    public void onPredictionClick(LongConsumer action) {
        getElement()
                .addEventListener(
                        "prediction-click",
                        event -> action.accept(Long.parseLong(
                                event.getEventData().get("event.detail").asString())))
                .addEventData("event.detail");
    }
}
