package org.boutline.core.method.profile;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Cache;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RawWindows;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;

/**
 * Reads windows as the profile model takes them: x, y and z of each placement, in the paper's unit of m/s².
 *
 * @param centred whether each channel's mean over the window is taken off
 */
record SeriesReader(List<String> placements, RawWindows windows, boolean centred) {
    private static final double METRES_PER_SECOND_SQUARED = 9.80665;

    /** Windows overlap so much that keeping them would cost more than reading them again. */
    RowReader rows(Wearer wearer, Progress progress) {
        Workspace uncached = new Workspace(new Cache(0), progress);
        return RowReader.joined(placements.stream()
                .map(placement -> RowReader.of(windows, wearer, placement, uncached))
                .toList());
    }

    double[][] series(float[] row) {
        int samples = samples();
        return IntStream.range(0, 3 * placements.size())
                .mapToObj(channel -> convert(Arrays.copyOfRange(row, channel * samples, (channel + 1) * samples)))
                .toArray(double[][]::new);
    }

    /** The window that starts with {@code span}, which must have signal at every placement. */
    double[][] series(Wearer wearer, Interval span) {
        Stretch stretch = new Stretch(span, windows.rateHz());
        return placements.stream()
                .flatMap(placement -> Arrays.stream(stretch.read(
                        wearer.signal(placement, SignalKind.ACCELERATION).orElseThrow(), 0, samples())))
                .map(this::convert)
                .toArray(double[][]::new);
    }

    int samples() {
        return windows.grid().samples(windows.rateHz());
    }

    private double[] convert(float[] valuesG) {
        double mean = centred ? Moments.of(valuesG, 0, valuesG.length).mean() : 0;
        double[] values = new double[valuesG.length];
        Arrays.setAll(values, i -> (valuesG[i] - mean) * METRES_PER_SECOND_SQUARED);
        return values;
    }
}
