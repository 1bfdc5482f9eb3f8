package org.boutline.core.method.khan;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.method.ActivityKind;
import org.boutline.core.method.Example;
import org.boutline.core.method.Form;
import org.boutline.core.method.Method;
import org.boutline.core.method.PaperTask;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.WindowSampler;

/** What Khan's three systems share as methods: their windows, features and the checks of these. */
public abstract class KhanMethod implements Method {
    /** The classes of both studies of a loose sensor. */
    protected static final List<PaperTask.Merged> POCKET_CLASSES = List.of(
            PaperTask.Merged.of(
                    "resting", ActivityKind.LYING, ActivityKind.SITTING, ActivityKind.STANDING, ActivityKind.RESTING),
            PaperTask.Merged.of("walking", ActivityKind.WALKING),
            PaperTask.Merged.of("upstairs", ActivityKind.UPSTAIRS),
            PaperTask.Merged.of("downstairs", ActivityKind.DOWNSTAIRS),
            PaperTask.Merged.of("running", ActivityKind.RUNNING),
            PaperTask.Merged.of("cycling", ActivityKind.CYCLING),
            PaperTask.Merged.of("vacuuming", ActivityKind.VACUUMING));

    protected abstract List<Setting> ownSettings();

    @Override
    public String citation() {
        return "Khan. Automatic recognition of bodily activities via accelerometry with emphasis on proactive healthcare."
                + " Doctoral thesis presentation, Kyung Hee University.";
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(
                        Stream.of(Form.SETTING, KhanFeatures.WINDOW, KhanFeatures.OVERLAP, KhanFeatures.ORDER),
                        ownSettings().stream())
                .toList();
    }

    /** What the improved form does otherwise, to follow "in that"; empty for a subclass that has only one form. */
    protected String improvements() {
        return "";
    }

    @Override
    public String departures(Settings settings) {
        if (improvements().isEmpty()) {
            return "";
        }
        return Form.of(settings) == Form.IMPROVED
                ? "We used Boutline's improved form, which departs from the source in that " + improvements() + "."
                : "We used the form that the source describes, with Boutline's own choices where it is silent.";
    }

    @Override
    public double windowSeconds(Settings settings) {
        return settings.number(KhanFeatures.WINDOW);
    }

    @Override
    public void check(Task task, List<Example> examples) {
        features(task).check();
    }

    protected KhanFeatures features(Task task) {
        return KhanFeatures.of(task.settings(), task.commonRateHz());
    }

    /** Training rows with the features of all the task's placements side by side. */
    protected LabelledRows sample(Training training) {
        KhanFeatures features = features(training.task());
        List<String> placements = training.task().accelerometers();
        return new WindowSampler(features.grid(), false, Recogniser.MOST_WINDOWS)
                .sample(training, placements, wearer -> features.reader(wearer, placements, training.workspace()));
    }
}
