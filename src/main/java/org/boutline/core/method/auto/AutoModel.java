package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies the beliefs of whichever placements have signal, so that a missing one costs only its own evidence.
 *
 * @param chain null if the model does not smooth
 */
record AutoModel(Grid grid, List<Expert> experts, @Nullable MarkovChain chain) implements Model {
    private static final int SMOOTHING_CONTEXT_WINDOWS = 256;

    /** No single placement's verdict can rule a class out. */
    private static final float DOUBT = 0.01f;

    /** Neighbouring windows share most of their signal, so this much time counts as one independent observation. */
    private static final double EVIDENCE_SECONDS = 2;

    record Expert(String placement, MotionFeatures features, Forest forest) {}

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<String> classes = task.classNames();
        List<Prediction.Stage> stages =
                chain == null ? List.of() : List.of(new Prediction.Stage(Prediction.BEFORE_SMOOTHING, List.of()));
        List<Interval> stretches = Stretch.within(
                spans,
                wearer.coverageOfAny(experts.stream().map(Expert::placement).toList()));
        return new WindowPredictor(grid, SMOOTHING_CONTEXT_WINDOWS, stages).predict(stretches, workspace, windows -> {
            List<RowReader> readers = experts.stream()
                    .map(expert -> RowReader.of(expert.features, wearer, expert.placement, workspace)
                            .map(expert.forest::probabilities))
                    .toList();
            float[][] evidence = WindowPredictor.read(window -> logEvidence(readers, window, classes.size()), windows);
            WindowPredictor.Track alone = WindowPredictor.Track.likeliest(classes, tempered(evidence, 1));
            if (chain == null) {
                return List.of(alone);
            }
            float[][] posteriors =
                    chain.posteriors(tempered(evidence, Micros.toSeconds(grid.stepUs()) / EVIDENCE_SECONDS));
            return List.of(WindowPredictor.Track.likeliest(classes, posteriors), alone);
        });
    }

    private static float @Nullable [] logEvidence(List<RowReader> readers, long window, int classCount) {
        float[] sums = new float[classCount];
        int heard = 0;
        for (RowReader reader : readers) {
            float[] probabilities = reader.row(window);
            if (probabilities != null) {
                heard++;
                for (int label = 0; label < classCount; label++) {
                    sums[label] += (float) Math.log(DOUBT + probabilities[label]);
                }
            }
        }
        return heard == 0 ? null : Vectors.scale(sums, 1f / heard);
    }

    private static float[][] tempered(float[][] evidence, double weight) {
        return Arrays.stream(evidence)
                .map(logs -> logs == null ? null : Vectors.softmax(Vectors.scale(logs.clone(), (float) weight)))
                .toArray(float[][]::new);
    }
}
