package org.boutline.core.method.khan;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.method.Example;
import org.boutline.core.method.Method;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.WindowSampler;

/** What Khan's three systems share as methods: their windows, features and the checks of these. */
public abstract class KhanMethod implements Method {
    protected abstract List<Setting> ownSettings();

    @Override
    public String citation() {
        return "Khan. Automatic recognition of bodily activities via accelerometry with emphasis on proactive healthcare."
                + " Doctoral thesis presentation, Kyung Hee University.";
    }

    @Override
    public List<Setting> settings() {
        return Stream.concat(
                        Stream.of(KhanFeatures.WINDOW, KhanFeatures.OVERLAP, KhanFeatures.ORDER),
                        ownSettings().stream())
                .toList();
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
