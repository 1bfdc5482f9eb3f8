package org.boutline.core.method.auto;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RowWriter;
import org.boutline.core.method.window.Spectrum;

/** The shape and spectrum of a few seconds of movement. For one thread. */
final class Rhythm {
    private static final double[] BAND_EDGES_HZ = {0.1, 0.6, 1.1, 1.6, 2.2, 3, 4.2, 6, 9, 25};

    /** The peak's frequency is taken as a logarithm, from here up, so that a wearer's tempo shifts all activities alike. */
    private static final double SLOWEST_HZ = 0.3;

    private static final int CHANNEL_WIDTH = BAND_EDGES_HZ.length - 1 + 8;
    private static final int CHANNELS = Triad.HORIZONTAL + 1;
    private static final int WIDTH = CHANNELS * CHANNEL_WIDTH + 4;

    private final int length;
    private final Spectrum spectrum;

    Rhythm(int length, double rateHz) {
        this.length = length;
        this.spectrum = new Spectrum(length, rateHz);
    }

    int length() {
        return length;
    }

    /** In the order in which {@link #describe} gives them. */
    static List<Column> columns(double seconds) {
        return IntStream.range(0, WIDTH)
                .mapToObj(i -> new Column(
                        Column.Kind.RHYTHM,
                        seconds / 2,
                        i >= 3 * CHANNEL_WIDTH && (i < CHANNELS * CHANNEL_WIDTH || i == WIDTH - 1)))
                .toList();
    }

    float[] describe(Triad triad, int centre) {
        int from = Math.clamp(centre - length / 2, 0, triad.length() - length);
        int to = from + length;
        float[][] values = triad.values;
        RowWriter row = new RowWriter(WIDTH);
        for (int channel = 0; channel < CHANNELS; channel++) {
            Moments moments = Moments.of(values[channel], from, to);
            row.add(Math.clamp(moments.skewness(), -4, 4));
            row.add(Levels.ofSize(1 + (float) moments.kurtosis()));
            row.add(Levels.ofSize((float) Math.max(0, moments.max() - moments.mean())));
            row.add(Levels.ofSize((float) Math.max(0, moments.mean() - moments.min())));
            spectrum.load(values[channel], from);
            for (int band = 1; band < BAND_EDGES_HZ.length; band++) {
                row.add(Levels.ofVariance((float) spectrum.power(BAND_EDGES_HZ[band - 1], BAND_EDGES_HZ[band])));
            }
            row.add(Math.log(Math.max(SLOWEST_HZ, spectrum.peakHz())));
            row.add(spectrum.peakShare());
            row.add(spectrum.centroidHz());
            row.add(spectrum.collisionEntropy());
        }
        for (int axis = 0; axis < 3; axis++) {
            row.add(Moments.correlation(values[axis], values[(axis + 1) % 3], from, to));
        }
        row.add(Moments.correlation(values[Triad.VERTICAL], values[Triad.HORIZONTAL], from, to));
        return row.finish();
    }
}
