package org.boutline.core.method.wrist;

import java.util.List;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Classifier;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;

/** The selected features of every placement, and a classifier of single windows. */
record WristModel(Grid grid, int[] selected, Classifier classifier) implements Model {
    static RowReader features(Task task, Grid grid, Wearer wearer, Workspace workspace) {
        return RowReader.joined(task.accelerometers().stream()
                .map(placement ->
                        RowReader.of(new PostureAndMotion(grid, task.rateHz(placement)), wearer, placement, workspace))
                .toList());
    }

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        return WindowPredictor.eachAlone(
                grid,
                task.classNames(),
                Stretch.within(spans, wearer.coverageOfAll(task.accelerometers())),
                workspace,
                () -> features(task, grid, wearer, workspace)
                        .map(row -> classifier.probabilities(Vectors.select(row, selected))));
    }
}
