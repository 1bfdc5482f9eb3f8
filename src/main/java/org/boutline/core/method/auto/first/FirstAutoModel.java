package org.boutline.core.method.auto.first;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.method.Model;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.WindowPredictor;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * Takes the geometric mean of the beliefs of whichever experts have signal, and smooths it over time.
 *
 * @param chain null if the model does not smooth
 */
public record FirstAutoModel(
        Grid grid, List<Expert> experts, @Nullable MarkovChain chain) implements Model {
    private static final int SMOOTHING_CONTEXT_WINDOWS = 256;

    /** Neighbouring windows share most of their signal, so each counts as only this much of an observation. */
    private static final double EVIDENCE_WEIGHT = 0.25;

    @Override
    public Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        List<String> classes = task.classNames();
        List<Prediction.Stage> stages =
                chain == null ? List.of() : List.of(new Prediction.Stage(Prediction.BEFORE_SMOOTHING, List.of()));
        List<Interval> stretches = Stretch.within(
                spans,
                wearer.coverageOfAny(experts.stream()
                        .flatMap(expert ->
                                expert instanceof MotionExpert motion ? Stream.of(motion.placement()) : Stream.empty())
                        .toList()));
        return new WindowPredictor(grid, SMOOTHING_CONTEXT_WINDOWS, stages).predict(stretches, workspace, windows -> {
            float[][] evidence = WindowPredictor.read(
                    RowReader.mean(experts.stream()
                            .map(expert -> expert.evidence(task, wearer, workspace))
                            .toList()),
                    windows);
            WindowPredictor.Track alone = WindowPredictor.Track.likeliest(classes, tempered(evidence, 1));
            if (chain == null) {
                return List.of(alone);
            }
            float[][] posteriors = chain.posteriors(tempered(evidence, EVIDENCE_WEIGHT));
            return List.of(WindowPredictor.Track.likeliest(classes, posteriors), alone);
        });
    }

    private static float[][] tempered(float[][] evidence, double weight) {
        return Arrays.stream(evidence)
                .map(logs -> logs == null ? null : Vectors.softmax(Vectors.scale(logs.clone(), (float) weight)))
                .toArray(float[][]::new);
    }
}
