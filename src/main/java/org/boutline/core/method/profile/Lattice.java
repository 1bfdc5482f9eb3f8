package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The forward-backward and Viterbi algorithms for one profile and series of one length. For one thread.
 *
 * <p>Sample i can only be at a place from i to {@code i + width - 1}: it must have moved at least one place for each
 * sample before it, and must leave one for each sample after. Only that band is computed. Cell w of row i stands for
 * place {@code i + w}, so a jump of one, two or three places comes from cell w, w - 1 or w - 2 of the row before.
 */
final class Lattice {
    /** Emissions and paths are not allowed below e to the minus this, where a product of two would underflow. */
    private static final double DEEPEST_LOG = 320;

    private static final double FLOOR = Math.exp(-DEEPEST_LOG);

    private final Profile profile;
    private final int samples;
    private final int width;
    private final double[][] forward;
    private final double[][] emissions;

    /** Shifted copies: the compiler makes vector instructions only of loops that index all arrays alike. */
    private final double[][] shifted;

    /** Takes the expected use of each place and jump by one series. */
    interface Expectations {
        /** The probability of each place for one sample: that of place {@code sample + w} is at index w. */
        void places(int sample, double[] probabilities);

        void jumps(double[] counts);
    }

    Lattice(Profile profile, int samples) {
        this.profile = profile;
        this.samples = samples;
        this.width = profile.length() - samples + 1;
        this.forward = new double[samples][width];
        this.emissions = new double[samples][width];
        this.shifted = new double[Profile.JUMPS][width];
    }

    /** The log-likelihood of a series, summed over all its alignments. */
    double logLikelihood(double[][] series) {
        double[] jumps = profile.jumps();
        double log = logConstant(series.length);
        double scale = 1;
        for (int i = 0; i < samples; i++) {
            double[] emission = emissions[i];
            costs(series, i, emission);
            negativeExp(emission);
            double[] row = forward[i];
            if (i == 0) {
                System.arraycopy(emission, 0, row, 0, width);
            } else {
                advance(forward[i - 1], jumps[0] * scale, jumps[1] * scale, jumps[2] * scale, emission, row);
            }
            double sum = sum(row);
            log += Math.log(sum);
            scale = 1 / sum;
        }
        return log;
    }

    /** The E-step for one series. Returns its log-likelihood. */
    double expect(double[][] series, Expectations expectations) {
        double log = logLikelihood(series);
        double[] backward = new double[width];
        Arrays.fill(backward, 1);
        double[] ahead = new double[width];
        double[] places = new double[width];

        for (int i = samples - 1; i >= 0; i--) {
            double[] row = normalise(forward[i]);
            double[] emission = emissions[i];
            if (i < samples - 1) {
                expectations.jumps(retreat(row, ahead, backward));
            }
            for (int w = 0; w < width; w++) {
                places[w] = row[w] * backward[w];
                ahead[w] = emission[w] * backward[w];
            }
            expectations.places(i, normalise(places));
            normalise(ahead);
        }
        return log;
    }

    /** The place of each sample in the likeliest alignment. */
    int[] align(double[][] series) {
        double[] jumpCosts =
                Arrays.stream(profile.jumps()).map(jump -> -Math.log(jump)).toArray();
        for (int i = 0; i < samples; i++) {
            double[] cost = emissions[i];
            costs(series, i, cost);
            double[] before = emissions[Math.max(0, i - 1)];
            for (int w = 0; i > 0 && w < width; w++) {
                int jump = cheapestJump(before, w, jumpCosts);
                cost[w] += before[w - jump] + jumpCosts[jump];
            }
        }
        double[] last = emissions[samples - 1];
        int cell = IntStream.range(0, width).reduce(0, (best, w) -> last[w] < last[best] ? w : best);
        int[] places = new int[samples];
        for (int i = samples - 1; i >= 0; i--) {
            places[i] = i + cell;
            cell -= i > 0 ? cheapestJump(emissions[i - 1], cell, jumpCosts) : 0;
        }
        return places;
    }

    /** The disparity of equation 8: the error along the alignment, raised by the share of the trace that it misses. */
    double residual(double[][] series) {
        int[] places = align(series);
        double squares = 0;
        for (int channel = 0; channel < series.length; channel++) {
            for (int i = 0; i < samples; i++) {
                double error = series[channel][i] - profile.trace()[channel][places[i]];
                squares += error * error;
            }
        }
        return Math.sqrt(squares / samples) * profile.length() / (places[samples - 1] - places[0] + 1);
    }

    private static int cheapestJump(double[] before, int cell, double[] jumpCosts) {
        int best = 0;
        for (int jump = 1; jump < Profile.JUMPS && jump <= cell; jump++) {
            best = before[cell - jump] + jumpCosts[jump] < before[cell - best] + jumpCosts[best] ? jump : best;
        }
        return best;
    }

    /** The uniform start, and the factor of the normal density that the costs leave out. */
    private double logConstant(int channels) {
        return -Math.log(width) - samples * channels * Math.log(Math.sqrt(2 * Math.PI) * profile.noise());
    }

    private void costs(double[][] series, int sample, double[] costs) {
        double factor = 0.5 / (profile.noise() * profile.noise());
        Arrays.fill(costs, 0);
        for (int channel = 0; channel < series.length; channel++) {
            double value = series[channel][sample];
            double[] trace = shifted[0];
            System.arraycopy(profile.trace()[channel], sample, trace, 0, width);
            for (int w = 0; w < costs.length; w++) {
                double error = value - trace[w];
                costs[w] += factor * error * error;
            }
        }
    }

    private void advance(double[] before, double one, double two, double three, double[] emission, double[] row) {
        double[] second = shift(before, 1);
        double[] third = shift(before, 2);
        for (int w = 0; w < row.length; w++) {
            row[w] = (FLOOR + one * before[w] + two * second[w] + three * third[w]) * emission[w];
        }
    }

    /** Takes the backward probabilities one sample back, and returns the probability of each jump from that sample. */
    private double[] retreat(double[] row, double[] ahead, double[] backward) {
        double[] counts = new double[Profile.JUMPS];
        Arrays.fill(backward, FLOOR);
        for (int jump = 0; jump < Profile.JUMPS; jump++) {
            double chance = profile.jumps()[jump];
            double[] onward = shift(ahead, -jump);
            for (int w = 0; w < onward.length; w++) {
                backward[w] += chance * onward[w];
                onward[w] *= row[w];
            }
            counts[jump] = chance * sum(onward);
        }
        return normalise(counts);
    }

    /** A copy that is moved up by some cells, or down, and filled with zeros. */
    private double[] shift(double[] values, int cells) {
        int distance = Math.abs(cells);
        double[] copy = shifted[distance];
        System.arraycopy(values, Math.max(0, -cells), copy, Math.max(0, cells), width - distance);
        Arrays.fill(copy, cells > 0 ? 0 : width - distance, cells > 0 ? distance : width, 0);
        return copy;
    }

    /**
     * Replaces x by e to the minus x, as the 1024th power of a short series. Unlike calls of {@code Math.exp}, these
     * loops compile to vector instructions. The relative error is about 1e-10 at x = 20.
     */
    private static void negativeExp(double[] values) {
        for (int w = 0; w < values.length; w++) {
            values[w] = Math.min(values[w], DEEPEST_LOG) * (-1.0 / 1024);
        }
        for (int w = 0; w < values.length; w++) {
            double x = values[w];
            values[w] = 1 + x * (1 + x * (1.0 / 2 + x * (1.0 / 6 + x * (1.0 / 24 + x * (1.0 / 120)))));
        }
        for (int w = 0; w < values.length; w++) {
            values[w] = power32(power32(values[w]));
        }
    }

    private static double power32(double x) {
        double square = x * x;
        double fourth = square * square;
        double eighth = fourth * fourth;
        double sixteenth = eighth * eighth;
        return sixteenth * sixteenth;
    }

    /** In four parts, so that each addition need not wait for the one before. */
    private static double sum(double[] values) {
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        int i = 0;
        for (; i + 3 < values.length; i += 4) {
            a += values[i];
            b += values[i + 1];
            c += values[i + 2];
            d += values[i + 3];
        }
        for (; i < values.length; i++) {
            a += values[i];
        }
        return a + b + c + d;
    }

    private static double[] normalise(double[] values) {
        double scale = 1 / Math.max(Double.MIN_NORMAL, sum(values));
        for (int i = 0; i < values.length; i++) {
            values[i] *= scale;
        }
        return values;
    }
}
