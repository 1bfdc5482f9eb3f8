package org.boutline.core.method.auto;

import java.util.List;
import java.util.Optional;
import org.boutline.core.method.Example;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.ExtraTrees;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.HeartRateFeatures;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowFeatures;
import org.boutline.core.method.window.WindowSampler;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;

/** GPS or heart rate over the half minute around each window, from the first placement that has it. */
record ContextExpert(SignalKind kind, Grid grid, Forest forest) implements Expert {
    private static final long WINDOW_US = 30 * Micros.SECOND;
    private static final int MOST_WINDOWS = 4000;
    private static final int TREES = 32;

    /** Empty if no training subject has this kind of signal. */
    static Optional<Expert> train(Training training, Grid grid, SignalKind kind) {
        Task task = training.task();
        Grid wide = new Grid(WINDOW_US, grid.stepUs());
        List<Example> having = training.examples().stream()
                .filter(example -> task.placements().stream()
                        .anyMatch(placement ->
                                example.wearer().signal(placement, kind).isPresent()))
                .toList();
        LabelledRows rows = new WindowSampler(grid, false, MOST_WINDOWS)
                .sampleOrNone(
                        new Training(task, having, training.snippets(), training.shared(), training.workspace()),
                        task.accelerometers().subList(0, 1),
                        wearer -> RowReader.ofFirst(
                                features(kind, wide), wearer, task.placements(), training.workspace()));
        return rows.size() == 0
                ? Optional.empty()
                : Optional.of(new ContextExpert(
                        kind,
                        wide,
                        ExtraTrees.train(
                                rows, TREES, task.seed(), training.workspace().progress())));
    }

    @Override
    public RowReader evidence(Task task, Wearer wearer, Workspace workspace) {
        return RowReader.ofFirst(features(kind, grid), wearer, task.placements(), workspace)
                .map(row -> Expert.meanLog(forest.probabilities(row)));
    }

    private static WindowFeatures features(SignalKind kind, Grid grid) {
        return kind == SignalKind.GPS ? new GpsFeatures(grid) : new HeartRateFeatures(grid);
    }
}
