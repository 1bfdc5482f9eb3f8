package org.boutline.core.signal.quality;

import java.util.Arrays;
import java.util.Optional;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jtransforms.fft.DoubleFFT_1D;

/**
 * Where one segment of a signal fits another best, by how the amount of movement rises and falls.
 *
 * @param atUs the middle of the segment
 * @param lagUs to add to the segment's times
 */
record MovementMatch(long atUs, double lagUs, double correlation) {
    private static final int RATE_HZ = 10;
    private static final double NOISE_G = 0.02;
    private static final double LOWEST_CORRELATION = 0.3;

    /** A second peak this high, relative to the first, makes the match a guess. */
    private static final double HIGHEST_RIVAL = 0.75;

    private static final int PEAK_HALF_WIDTH = 10 * RATE_HZ;

    static Optional<MovementMatch> find(Signal reference, Signal other, Interval segment, long mostLagUs) {
        int length = (int) (segment.seconds() * RATE_HZ);
        int lags = (int) (Micros.toSeconds(mostLagUs) * RATE_HZ);
        double[] part = movement(other, segment.startUs(), length);
        double[] whole = movement(reference, segment.startUs() - lags * Micros.SECOND / RATE_HZ, length + 2 * lags);
        double[] fit = correlate(whole, part);
        int best = 0;
        for (int i = 0; i < fit.length; i++) {
            best = fit[i] > fit[best] ? i : best;
        }
        double rival = 0;
        for (int i = 0; i < fit.length; i++) {
            rival = Math.abs(i - best) > PEAK_HALF_WIDTH ? Math.max(rival, fit[i]) : rival;
        }
        if (best == 0
                || best == fit.length - 1
                || fit[best] < LOWEST_CORRELATION
                || rival > HIGHEST_RIVAL * fit[best]) {
            return Optional.empty();
        }
        double between = (fit[best + 1] - fit[best - 1]) / (2 * (2 * fit[best] - fit[best - 1] - fit[best + 1]));
        double lagUs = (best + between - lags) * Micros.SECOND / RATE_HZ;
        return Optional.of(new MovementMatch(segment.startUs() + segment.lengthUs() / 2, lagUs, fit[best]));
    }

    /** The logarithm of how fast the signal changes, less its slow trend: alike at any placement and orientation. */
    private static double[] movement(Signal signal, long startUs, int count) {
        float[][] grid = signal.resample(startUs, RATE_HZ, count);
        double[] change = new double[count];
        for (int i = 1; i < count; i++) {
            for (float[] axis : grid) {
                change[i] += (axis[i] - axis[i - 1]) * (axis[i] - axis[i - 1]);
            }
            change[i] = Math.sqrt(change[i]);
        }
        double[] level = smooth(change, RATE_HZ / 2);
        Arrays.setAll(level, i -> Math.log(level[i] + NOISE_G));
        double[] trend = smooth(level, 15 * RATE_HZ);
        Arrays.setAll(level, i -> Double.isNaN(change[i]) ? 0 : level[i] - trend[i]);
        return level;
    }

    /** The centred moving mean, which passes over NaN. */
    private static double[] smooth(double[] values, int halfWidth) {
        double[] sums = new double[values.length + 1];
        int[] counts = new int[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + (Double.isNaN(values[i]) ? 0 : values[i]);
            counts[i + 1] = counts[i] + (Double.isNaN(values[i]) ? 0 : 1);
        }
        double[] means = new double[values.length];
        Arrays.setAll(means, i -> {
            int from = Math.max(0, i - halfWidth);
            int to = Math.min(values.length, i + halfWidth + 1);
            return (sums[to] - sums[from]) / (counts[to] - counts[from]);
        });
        return means;
    }

    /** The normalised correlation of the part with the whole, at each place where it fits. */
    private static double[] correlate(double[] whole, double[] part) {
        int size = Integer.highestOneBit(whole.length) * 2;
        double[] a = Arrays.copyOf(whole, size);
        double[] b = Arrays.copyOf(part, size);
        DoubleFFT_1D fft = new DoubleFFT_1D(size);
        fft.realForward(a);
        fft.realForward(b);
        a[0] *= b[0];
        a[1] *= b[1];
        for (int i = 2; i < size; i += 2) {
            double real = a[i] * b[i] + a[i + 1] * b[i + 1];
            a[i + 1] = a[i + 1] * b[i] - a[i] * b[i + 1];
            a[i] = real;
        }
        fft.realInverse(a, true);
        double partEnergy = Arrays.stream(part).map(value -> value * value).sum();
        double[] energy = new double[whole.length + 1];
        for (int i = 0; i < whole.length; i++) {
            energy[i + 1] = energy[i] + whole[i] * whole[i];
        }
        double[] fit = new double[whole.length - part.length + 1];
        // The floor keeps a sliver of overlap, or mere noise, from scoring high.
        Arrays.setAll(
                fit,
                i -> a[i]
                        / Math.sqrt(Math.max(1, partEnergy)
                                * Math.max(partEnergy / 4 + 1, energy[i + part.length] - energy[i])));
        return fit;
    }
}
