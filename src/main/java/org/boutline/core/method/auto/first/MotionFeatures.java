package org.boutline.core.method.auto.first;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.AccelerationFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RowWriter;
import org.boutline.core.method.window.Spectrum;
import org.boutline.core.time.Micros;

/**
 * Describes one placement around each instant at several scales: posture and intensity from half a second to twenty,
 * the posture before and after, and the shape and rhythm of the movement. Half of the channels are relative to
 * gravity, and so do not depend on how the sensor is turned.
 *
 * @param surroundings false to describe each window by itself, as if it were a whole recording
 */
record MotionFeatures(Grid grid, double rateHz, boolean surroundings) implements AccelerationFeatures {
    /** Spans around a window's centre, in seconds, whose posture and intensity are features. The first is its own. */
    private static final double[][] SPANS = {
        {-1, 1}, {-0.25, 0.25}, {-1, 0}, {0, 1}, {-2, -1}, {1, 2}, {-4, -2}, {2, 4}, {-7, -4}, {4, 7}, {-10, 10}
    };

    /** A span's mean x, y and z, their spread together, and the mean and spread of the magnitude. */
    private static final int SPAN_WIDTH = 6;

    private static final int SPAN_COUNT = SPANS.length;

    private static final double[] BAND_EDGES_HZ = {0.1, 0.6, 1.1, 1.6, 2.2, 3, 4.2, 6, 9, 25};
    private static final double RHYTHM_SECONDS = 5.12;
    private static final int CHANNELS = 6;
    private static final int CHANNEL_RHYTHM_WIDTH = BAND_EDGES_HZ.length - 1 + 8;
    private static final int RHYTHM_WIDTH = CHANNELS * CHANNEL_RHYTHM_WIDTH + 4;
    private static final int CHANGE_WIDTH = 4 * (SPAN_COUNT / 2 - 1);

    /** About a good sensor's noise. Added before a logarithm, it keeps stillness from looking like a wide range. */
    private static final double NOISE_G = 0.002;

    /** The columns that stay the same however the sensor is turned. */
    static final int[] TURN_FREE = turnFreeColumns();

    /** The spread of the magnitude in a row's own window. */
    static double movementG(float[] row) {
        return Math.exp(row[SPAN_WIDTH - 1]);
    }

    @Override
    public int width() {
        return SPAN_COUNT * SPAN_WIDTH + CHANGE_WIDTH + 2 * CHANNELS + RHYTHM_WIDTH;
    }

    @Override
    public double marginSeconds() {
        return surroundings ? 10 : 0;
    }

    @Override
    public float[][] describe(float[][] axes, int[] starts, int length) {
        if (surroundings) {
            return describeInContext(axes, starts, length);
        }
        return Arrays.stream(starts)
                .mapToObj(start -> Arrays.stream(axes)
                        .map(axis -> Arrays.copyOfRange(axis, start, start + length))
                        .toArray(float[][]::new))
                .map(window -> describeInContext(window, new int[] {0}, length)[0])
                .toArray(float[][]::new);
    }

    private float[][] describeInContext(float[][] axes, int[] starts, int length) {
        Channels channels = new Channels(axes, rateHz);
        int rhythmLength = Math.min(axes[0].length, samples(RHYTHM_SECONDS));
        Spectrum spectrum = new Spectrum(rhythmLength, rateHz);
        // Rhythm changes slowly and costs the most, so windows that are close together share it.
        int sharing = (int) Math.max(1, Micros.SECOND * 3 / 2 / grid.stepUs());
        float[] rhythm = new float[0];
        float[][] rows = new float[starts.length][];
        for (int i = 0; i < rows.length; i++) {
            if (i % sharing == 0) {
                int middle = starts[Math.min(i + sharing / 2, rows.length - 1)] + length / 2;
                rhythm = rhythm(
                        channels,
                        spectrum,
                        Math.clamp(middle - rhythmLength / 2, 0, axes[0].length - rhythmLength),
                        rhythmLength);
            }
            RowWriter row = new RowWriter(width());
            addSpans(row, channels, starts[i] + length / 2);
            for (int channel = 0; channel < CHANNELS; channel++) {
                row.add(logSpread(channels.sums[channel].variance(starts[i], starts[i] + length)));
                row.add(Math.log(NOISE_G + channels.steps[channel].mean(starts[i], starts[i] + length)));
            }
            row.add(rhythm);
            rows[i] = row.finish();
        }
        return rows;
    }

    private void addSpans(RowWriter row, Channels channels, int centre) {
        float[][] postures = new float[SPAN_COUNT][3];
        for (int span = 0; span < SPAN_COUNT; span++) {
            int from = centre + samples(SPANS[span][0]);
            int to = centre + samples(SPANS[span][1]);
            double variance = 0;
            for (int axis = 0; axis < 3; axis++) {
                postures[span][axis] = (float) channels.sums[axis].mean(from, to);
                variance += channels.sums[axis].variance(from, to);
            }
            row.add(postures[span]);
            row.add(logSpread(variance));
            row.add(channels.sums[Channels.MAGNITUDE].mean(from, to));
            row.add(logSpread(channels.sums[Channels.MAGNITUDE].variance(from, to)));
        }
        for (int before = 2; before + 1 < SPAN_COUNT; before += 2) {
            row.add(logSpread(Vectors.squaredDistance(postures[before], postures[before + 1])));
            row.add(Vectors.addTo(postures[before + 1], -1, postures[before]));
        }
    }

    private static float[] rhythm(Channels channels, Spectrum spectrum, int from, int length) {
        RowWriter row = new RowWriter(RHYTHM_WIDTH);
        for (float[] values : channels.values) {
            Moments moments = Moments.of(values, from, from + length);
            row.add(Math.clamp(moments.skewness(), -4, 4));
            row.add(Math.log1p(moments.kurtosis()));
            row.add(Math.log(NOISE_G + Math.max(0, moments.max() - moments.mean())));
            row.add(Math.log(NOISE_G + Math.max(0, moments.mean() - moments.min())));
            spectrum.load(values, from);
            for (int band = 1; band < BAND_EDGES_HZ.length; band++) {
                row.add(logSpread(spectrum.power(BAND_EDGES_HZ[band - 1], BAND_EDGES_HZ[band])));
            }
            row.add(Math.log1p(spectrum.peakHz()));
            row.add(spectrum.peakShare());
            row.add(spectrum.centroidHz());
            row.add(spectrum.collisionEntropy());
        }
        float[][] values = channels.values;
        for (int axis = 0; axis < 3; axis++) {
            row.add(Moments.correlation(values[axis], values[(axis + 1) % 3], from, from + length));
        }
        row.add(Moments.correlation(values[Channels.VERTICAL], values[Channels.HORIZONTAL], from, from + length));
        return row.finish();
    }

    private static int[] turnFreeColumns() {
        int changes = SPAN_COUNT * SPAN_WIDTH;
        int spreads = changes + CHANGE_WIDTH;
        int rhythms = spreads + 2 * CHANNELS;
        return Stream.of(
                        IntStream.range(0, changes).filter(column -> column % SPAN_WIDTH >= 3),
                        IntStream.iterate(changes, column -> column < spreads, column -> column + 4),
                        IntStream.range(spreads + 2 * Channels.MAGNITUDE, rhythms),
                        IntStream.range(
                                rhythms + Channels.MAGNITUDE * CHANNEL_RHYTHM_WIDTH,
                                rhythms + CHANNELS * CHANNEL_RHYTHM_WIDTH),
                        IntStream.of(rhythms + RHYTHM_WIDTH - 1))
                .flatMapToInt(columns -> columns)
                .toArray();
    }

    private int samples(double seconds) {
        return (int) Math.round(seconds * rateHz);
    }

    private static double logSpread(double variance) {
        return Math.log(NOISE_G + Math.sqrt(variance));
    }
}
