package org.boutline.core.method.auto.first;

import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.NearestMean;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.RowReader;
import org.jspecify.annotations.Nullable;

/**
 * One placement's acceleration, judged by three learners that make different mistakes and count the same.
 *
 * @param reference null if rows are not set beside the wearer's own typical window
 * @param turnFree sees only the features that do not depend on how the sensor is turned
 */
record MotionExpert(
        String placement,
        MotionFeatures features,
        @Nullable PersonalReference reference,
        Forest forest,
        NearestMean linear,
        Forest turnFree)
        implements Expert {
    /** New people vary more than the training windows do, so the discriminants would be far too sure of themselves. */
    private static final double LINEAR_TEMPERATURE = 4;

    @Override
    public RowReader evidence(Task task, Wearer wearer, Workspace workspace) {
        RowReader rows = reference == null
                ? RowReader.of(features, wearer, placement, workspace)
                : reference.reader(features, wearer, placement, workspace);
        return rows.map(row -> Expert.meanLog(
                forest.probabilities(row),
                linear.probabilities(row, LINEAR_TEMPERATURE),
                turnFree.probabilities(Vectors.select(row, MotionFeatures.TURN_FREE))));
    }
}
