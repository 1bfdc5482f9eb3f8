package org.boutline.core.method.auto;

import java.util.List;
import java.util.Optional;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.ExtraTrees;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.NearestMean;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowSampler;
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
    private static final int MOST_WINDOWS = 12_000;
    private static final int TREES = 48;
    private static final int TURN_FREE_TREES = 24;
    private static final double SHRINKAGE = 0.05;

    /** New people vary more than the training windows do, so the discriminants would be far too sure of themselves. */
    private static final double LINEAR_TEMPERATURE = 4;

    /** Empty if no training subject has labelled signal at the placement. */
    static Optional<Expert> train(Training training, MotionFeatures features, String placement) {
        Workspace workspace = training.workspace();
        PersonalReference reference = PersonalReference.fit(training, features, placement);
        LabelledRows rows = new WindowSampler(features.grid(), false, MOST_WINDOWS)
                .sampleOrNone(
                        training,
                        List.of(placement),
                        wearer -> reference == null
                                ? RowReader.of(features, wearer, placement, workspace)
                                : reference.trainingReader(features, wearer, placement, workspace));
        if (rows.size() == 0) {
            return Optional.empty();
        }
        long seed = training.task().seed();
        return Optional.of(new MotionExpert(
                placement,
                features,
                reference,
                ExtraTrees.train(rows, TREES, seed, workspace.progress().part(0.4, 0.8)),
                NearestMean.train(rows, SHRINKAGE),
                ExtraTrees.train(
                        rows.columns(MotionFeatures.TURN_FREE),
                        TURN_FREE_TREES,
                        seed,
                        workspace.progress().part(0.8, 1))));
    }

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
