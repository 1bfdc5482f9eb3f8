package org.boutline.core.method.window;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.boutline.core.method.Stretch;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;

/** Features of acceleration on an even grid, for windows that hold no gap. */
public interface AccelerationFeatures extends WindowFeatures {
    double rateHz();

    /** The signal wanted on each side of the windows, as context or for filters to settle. Gaps cut it short. */
    double marginSeconds();

    /**
     * One row for each window.
     *
     * @param axes x, y and z in g, without a gap
     * @param starts the first sample of each window, in rising order
     * @param length the samples in a window
     */
    float[][] describe(float[][] axes, int[] starts, int length);

    @Override
    default SignalKind kind() {
        return SignalKind.ACCELERATION;
    }

    @Override
    default float[][] rows(Signal signal, Grid.Range windows) {
        float[][] rows = new float[windows.count()][];
        int length = grid().samples(rateHz());
        long margin = Math.round(marginSeconds() * rateHz());
        for (Interval covered : signal.coverage()) {
            Grid.Range inside = grid().inside(covered).intersect(windows);
            Stretch stretch = new Stretch(covered, rateHz());
            if (inside.count() == 0 || stretch.sampleCount() < length) {
                continue;
            }
            long[] starts = LongStream.range(inside.first(), inside.end())
                    .map(window -> Math.min(
                            stretch.nearestSample(grid().span(window).startUs()), stretch.sampleCount() - length))
                    .toArray();
            long from = Math.max(0, starts[0] - margin);
            long to = Math.min(stretch.sampleCount(), starts[starts.length - 1] + length + margin);
            float[][] described = describe(
                    stretch.read(signal, from, (int) (to - from)),
                    Arrays.stream(starts)
                            .mapToInt(start -> (int) (start - from))
                            .toArray(),
                    length);
            System.arraycopy(described, 0, rows, (int) (inside.first() - windows.first()), described.length);
        }
        return rows;
    }
}
