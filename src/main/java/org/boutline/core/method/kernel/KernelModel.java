package org.boutline.core.method.kernel;

import java.util.List;
import java.util.function.UnaryOperator;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.khan.Recogniser;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;

/** One recogniser of single windows. */
record KernelModel(KhanFeatures features, Recogniser recogniser) implements Model {
    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        return predict(features, recogniser::probabilities, task, wearer, spans, workspace);
    }

    static Prediction predict(
            KhanFeatures features,
            UnaryOperator<float[]> judge,
            Task task,
            Wearer wearer,
            List<Interval> spans,
            Workspace workspace) {
        return WindowPredictor.eachAlone(
                features.grid(),
                task.classNames(),
                Stretch.within(spans, wearer.coverageOfAll(task.accelerometers())),
                workspace,
                () -> features.reader(wearer, task.accelerometers(), workspace).map(judge));
    }
}
