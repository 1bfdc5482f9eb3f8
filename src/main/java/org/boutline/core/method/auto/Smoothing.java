package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.learn.AdaptiveChain;
import org.boutline.core.method.learn.MarkovChain;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Turns evidence into belief in the light of the neighbouring windows.
 *
 * @param chain null if each window is taken by itself
 * @param weight neighbouring windows share most of their signal, so each counts as only this much of an observation
 * @param boutWindows the mean length of the bouts that it found in validation
 */
record Smoothing(@Nullable AdaptiveChain chain, double weight, double boutWindows) {
    static final Smoothing NONE = new Smoothing(null, 1, 1);

    /** The first is taken unless validation finds another to be better. */
    private static final double[] WEIGHTS = {1, 2, 0.5, 0.25};

    /** How often a change that training did not teach is expected, until a recording shows otherwise. */
    private static final long FREE_CHANGE_EVERY_US = 5 * Micros.MINUTE;

    /** A lead in evidence up to this is faint: such as a learner has when it wavers between two activities that look alike. */
    private static final float FAINT = 1.5f;

    private static final double LEAST_HEED = 0.05;

    /** A smoothing, and the beliefs that it gives in each of the validation's trials. */
    record Validated(Smoothing smoothing, List<float[][]> beliefs) {}

    /** Takes the weight that gets most of the average class right, in subjects' own time and in their splices. */
    static Validated best(MarkovChain taught, Grid grid, List<Syllabus.Trial> trials, List<Verdicts> verdicts) {
        AdaptiveChain chain = new AdaptiveChain(taught, (double) FREE_CHANGE_EVERY_US / (double) grid.stepUs());
        List<Validated> tried =
                Parallel.map(WEIGHTS.length, i -> new Smoothing(chain, WEIGHTS[i], 1).on(trials, verdicts));
        return tried.get(Vectors.argMax(Vectors.of(tried.size(), i -> balancedAccuracy(trials, tried.get(i).beliefs))));
    }

    /** The splices count as one recording, and the subjects' own time as another. */
    Validated on(List<Syllabus.Trial> trials, List<Verdicts> verdicts) {
        float[][][] beliefs = new float[trials.size()][][];
        for (boolean spliced : List.of(false, true)) {
            int[] alike = IntStream.range(0, trials.size())
                    .filter(i -> trials.get(i).spliced() == spliced)
                    .toArray();
            List<float[][]> likelihoods = Arrays.stream(alike)
                    .mapToObj(i -> likelihoods(verdicts.get(i), 1))
                    .toList();
            UnaryOperator<float[][]> smoother = fittedTo(likelihoods);
            IntStream.range(0, alike.length).forEach(i -> beliefs[alike[i]] = smoother.apply(likelihoods.get(i)));
        }
        return new Validated(new Smoothing(chain, weight, meanBoutWindows(List.of(beliefs))), List.of(beliefs));
    }

    /**
     * How far to heed faint evidence in a recording, from 1 down. Where bouts are much longer than in validation, a faint
     * change is more likely a waver than a new activity. Plain evidence always counts in full, so a short walk between
     * hours of sitting is kept.
     */
    double heed(float[][] beliefs) {
        double ratio = boutWindows / meanBoutWindows(List.<float[][]>of(beliefs));
        return chain == null ? 1 : Math.clamp(ratio * ratio, LEAST_HEED, 1);
    }

    /** Null where there is no evidence. */
    float[][] likelihoods(Verdicts verdicts, double heed) {
        float[][] evidence = verdicts.evidence();
        float[][] likelihoods = new float[evidence.length][];
        for (int i = 0; i < evidence.length; i++) {
            if (i > 0 && Arrays.equals(evidence[i], evidence[i - 1])) {
                likelihoods[i] = likelihoods[i - 1];
            } else if (evidence[i] != null) {
                float top = evidence[i][Vectors.argMax(evidence[i])];
                float[] logs = new float[evidence[i].length];
                for (int label = 0; label < logs.length; label++) {
                    float behind = top - evidence[i][label];
                    logs[label] = (float) (-weight * (behind - (1 - heed) * (behind < FAINT ? behind : FAINT)));
                }
                likelihoods[i] = Vectors.softmax(logs);
            }
        }
        return likelihoods;
    }

    /** What turns likelihoods into beliefs, with the durations of the recording that these sequences are from. */
    UnaryOperator<float[][]> fittedTo(List<float[][]> sequences) {
        if (chain == null) {
            return likelihoods -> likelihoods;
        }
        MarkovChain fitted = chain.fittedTo(sequences);
        return likelihoods -> {
            float[][] beliefs = fitted.posteriors(likelihoods);
            Arrays.setAll(beliefs, i -> likelihoods[i] == null ? null : beliefs[i]);
            return beliefs;
        };
    }

    private static double meanBoutWindows(List<float[][]> beliefs) {
        double windows = 1;
        double changes = 1;
        for (float[][] sequence : beliefs) {
            int[] answers = Doubt.answers(sequence);
            for (int i = 1; i < answers.length; i++) {
                if (answers[i] >= 0 && answers[i - 1] >= 0) {
                    windows++;
                    changes += answers[i] == answers[i - 1] ? 0 : 1;
                }
            }
        }
        return windows / changes;
    }

    private static double balancedAccuracy(List<Syllabus.Trial> trials, List<float[][]> beliefs) {
        Map<Integer, int[]> rightOfAll = new TreeMap<>();
        for (int trial = 0; trial < trials.size(); trial++) {
            int[] labels = trials.get(trial).labels();
            for (int i = 0; i < labels.length; i++) {
                float[] belief = beliefs.get(trial)[i];
                if (belief != null && labels[i] != Syllabus.UNLABELLED) {
                    int[] counts = rightOfAll.computeIfAbsent(labels[i], _ -> new int[2]);
                    counts[0] += Vectors.argMax(belief) == labels[i] ? 1 : 0;
                    counts[1]++;
                }
            }
        }
        return rightOfAll.values().stream()
                .mapToDouble(counts -> (double) counts[0] / counts[1])
                .average()
                .orElse(0);
    }
}
