package org.boutline.core.method.auto.first;

import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.window.GpsFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.HeartRateFeatures;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowFeatures;
import org.boutline.core.signal.SignalKind;

/** GPS or heart rate over the half minute around each window, from the first placement that has it. */
record ContextExpert(SignalKind kind, Grid grid, Forest forest) implements Expert {
    @Override
    public RowReader evidence(Task task, Wearer wearer, Workspace workspace) {
        return RowReader.ofFirst(features(kind, grid), wearer, task.placements(), workspace)
                .map(row -> Expert.meanLog(forest.probabilities(row)));
    }

    private static WindowFeatures features(SignalKind kind, Grid grid) {
        return kind == SignalKind.GPS ? new GpsFeatures(grid) : new HeartRateFeatures(grid);
    }
}
