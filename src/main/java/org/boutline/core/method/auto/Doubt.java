package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.LogLinear;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RunningSums;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Says how likely each answer is to be right, and which time is unlike anything in training. Both are measured against
 * what validation showed. A smoothed belief alone would not do: it is near 1 throughout a long mistake.
 *
 * @param weights of the signs of a right answer, in a logistic regression
 * @param strangest the strangeness beyond which time is unfamiliar; null if there was nothing to validate on
 */
record Doubt(float[] weights, @Nullable Float strangest) {
    private static final float[] UNVALIDATED_WEIGHTS = {0, 0.5f, 0, 0};

    /** No sign may count against an answer, but the constant may. */
    private static final float[] LEAST_WEIGHTS = {-Float.MAX_VALUE, 0, 0, 0};

    private static final double PULL = 0.002;
    private static final int MOST_CASES = 5000;
    private static final double SUREST_BELIEF = 0.999;

    /** The share of the subjects' own labelled time that counts as unfamiliar in validation. */
    private static final double UNFAMILIAR_SHARE = 0.07;

    /** Strangeness is averaged this far to each side, so that a stumble is not marked. */
    private static final long STRANGENESS_REACH_US = 5 * Micros.SECOND;

    private record Answer(float[] signs, int label, boolean right) {}

    /** @param classSeconds the labelled time of each class, which says how much its windows count */
    static Doubt validated(
            Grid grid,
            List<Syllabus.Trial> trials,
            List<Verdicts> verdicts,
            List<float[][]> beliefs,
            double[] classSeconds) {
        List<Answer> all = new ArrayList<>();
        DoubleStream.Builder unspliced = DoubleStream.builder();
        for (int trial = 0; trial < trials.size(); trial++) {
            int[] answers = answers(beliefs.get(trial));
            float[] strangeness = strangeness(verdicts.get(trial), grid);
            float[][] signs = signs(verdicts.get(trial), beliefs.get(trial), strangeness);
            int[] labels = trials.get(trial).labels();
            for (int i = 0; i < labels.length; i++) {
                if (answers[i] >= 0 && labels[i] != Syllabus.UNLABELLED) {
                    all.add(new Answer(signs[i], labels[i], answers[i] == labels[i]));
                    if (!trials.get(trial).spliced()) {
                        unspliced.add(strangeness[i]);
                    }
                }
            }
        }
        double[] sorted = unspliced.build().sorted().toArray();
        return new Doubt(
                LogLinear.fit(cases(all, classSeconds), UNVALIDATED_WEIGHTS, PULL, LEAST_WEIGHTS),
                sorted.length == 0
                        ? null
                        : Float.valueOf((float) sorted[(int) ((1 - UNFAMILIAR_SHARE) * (sorted.length - 1))]));
    }

    /** The likeliest class of each window, or -1 where there is no belief. */
    static int[] answers(float[][] beliefs) {
        int[] answers = new int[beliefs.length];
        Arrays.setAll(answers, i -> beliefs[i] == null ? -1 : Vectors.argMax(beliefs[i]));
        return answers;
    }

    /** The chance that each window's likeliest class is right. */
    float[] confidences(Verdicts verdicts, float[][] beliefs, Grid grid) {
        float[][] signs = signs(verdicts, beliefs, strangeness(verdicts, grid));
        return Vectors.of(signs.length, i -> {
            double logOdds = 0;
            for (int sign = 0; signs[i] != null && sign < weights.length; sign++) {
                logOdds += weights[sign] * signs[i][sign];
            }
            return 1 / (1 + Math.exp(-logOdds));
        });
    }

    /** Null if it cannot tell. */
    boolean @Nullable [] unfamiliar(Verdicts verdicts, Grid grid) {
        if (strangest == null) {
            return null;
        }
        float[] strangeness = strangeness(verdicts, grid);
        boolean[] unfamiliar = new boolean[strangeness.length];
        for (int i = 0; i < unfamiliar.length; i++) {
            unfamiliar[i] = strangeness[i] > strangest;
        }
        return unfamiliar;
    }

    private static List<LogLinear.Case> cases(List<Answer> all, double[] classSeconds) {
        int stride = Math.max(1, Math.ceilDiv(all.size(), MOST_CASES));
        int[] sizes = new int[classSeconds.length];
        all.forEach(answer -> sizes[answer.label]++);
        double seconds = Arrays.stream(classSeconds).sum();
        return IntStream.iterate(0, i -> i < all.size(), i -> i + stride)
                .mapToObj(all::get)
                .map(answer -> new LogLinear.Case(
                        Vectors.transpose(new float[][] {new float[answer.signs.length], answer.signs}),
                        answer.right ? 1 : 0,
                        stride * classSeconds[answer.label] / seconds / sizes[answer.label]))
                .toList();
    }

    /** The mean of what is known around each window. */
    private static float[] strangeness(Verdicts verdicts, Grid grid) {
        float[] each = verdicts.strangeness();
        RunningSums sums = new RunningSums(Vectors.of(each.length, i -> Float.isNaN(each[i]) ? 0 : each[i]));
        RunningSums known = new RunningSums(Vectors.of(each.length, i -> Float.isNaN(each[i]) ? 0 : 1));
        int reach = (int) (STRANGENESS_REACH_US / grid.stepUs());
        return Vectors.of(
                each.length,
                i -> Float.isNaN(each[i])
                        ? 0
                        : sums.mean(i - reach, i + reach + 1) / known.mean(i - reach, i + reach + 1));
    }

    /** For each answer: a constant, its log-odds, its mean lead in evidence over its bout, and how familiar the time is. */
    private static float[][] signs(Verdicts verdicts, float[][] beliefs, float[] strangeness) {
        int[] answers = answers(beliefs);
        float[][] signs = new float[answers.length][];
        for (int first = 0, end = 1; first < answers.length; end++) {
            if (end == answers.length || answers[end] != answers[first]) {
                int answer = answers[first];
                float lead = 0;
                for (int i = first; answer >= 0 && i < end; i++) {
                    lead += Evidence.lead(verdicts.evidence()[i], answer) / (end - first);
                }
                for (int i = first; answer >= 0 && i < end; i++) {
                    double belief = Math.min(SUREST_BELIEF, beliefs[i][answer]);
                    signs[i] = new float[] {1, (float) Math.log(belief / (1 - belief)), lead, -strangeness[i]};
                }
                first = end;
            }
        }
        return signs;
    }
}
