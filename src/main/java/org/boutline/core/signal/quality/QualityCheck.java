package org.boutline.core.signal.quality;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Judges a recording of acceleration as it streams by, keeping only a summary of every ten seconds. */
public final class QualityCheck implements SampleSink {
    /** What the reader found out, on the device's clock. */
    public record Facts(
            List<Interval> coverage,
            List<Interval> filled,
            double rateHz,
            double measuredRateHz,
            @Nullable Double rangeG) {}

    private static final double MOVING_DEVIATION_G = 0.05;
    private static final int FEWEST_MOVING_WINDOWS = 6;

    private final List<Window> windows = new ArrayList<>();
    private final Clipping clipping = new Clipping();
    private long samples;

    @Override
    public void accept(Samples batch) {
        for (int from = 0; from < batch.count(); ) {
            long timeUs = batch.timesUs()[from];
            long startUs = timeUs - Math.floorMod(timeUs, Window.LENGTH_US);
            if (windows.isEmpty() || windows.getLast().startUs != startUs) {
                windows.add(new Window(startUs));
            }
            int to = SampleTimes.indexAt(batch, startUs + Window.LENGTH_US);
            add(windows.getLast(), batch.channels(), from, to);
            from = to;
        }
        samples += batch.count();
    }

    public Quality finish(Facts facts) {
        List<Window> covered = windows.stream()
                .filter(window -> window.overlaps(facts.coverage()))
                .toList();
        CalibrationFit fit = Autocalibration.fit(covered, 0.8 * facts.rateHz() * Micros.toSeconds(Window.LENGTH_US));
        List<Interval> nonWear = NonWear.find(covered, facts.coverage());
        List<Interval> wear = Intervals.subtract(facts.coverage(), nonWear);
        List<Interval> gaps = Intervals.subtract(
                facts.coverage().stream().reduce(Interval::hull).stream().toList(), facts.coverage());
        double clippedShare = (double) clipping.clippedSamples(facts.rangeG()) / Math.max(1, samples);
        double[] magnitudes = covered.stream()
                .mapToDouble(window -> window.magnitudes / window.count)
                .sorted()
                .toArray();
        double medianG = magnitudes.length == 0 ? 0 : magnitudes[magnitudes.length / 2];
        return new Quality(
                DailyActivity.of(covered, facts.filled(), wear, fit.applied()),
                Micros.toSeconds(Intervals.totalUs(wear)),
                nonWear,
                gaps,
                clippedShare,
                medianG,
                fit,
                gravity(
                        covered.stream()
                                .filter(window -> !window.overlaps(nonWear))
                                .toList(),
                        fit.applied()),
                Findings.of(facts, medianG, nonWear, gaps, clippedShare, fit));
    }

    private void add(Window window, float[][] channels, int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            float[] values = channels[axis];
            double sum = 0;
            double squares = 0;
            float min = window.min[axis];
            float max = window.max[axis];
            for (int i = from; i < to; i++) {
                float value = values[i];
                sum += value;
                squares += (double) value * value;
                if (value < min) {
                    min = value;
                }
                if (value > max) {
                    max = value;
                }
            }
            window.sum[axis] += sum;
            window.sumOfSquares[axis] += squares;
            window.min[axis] = min;
            window.max[axis] = max;
        }
        double magnitudes = 0;
        double distances = 0;
        for (int i = from; i < to; i++) {
            double x = channels[0][i];
            double y = channels[1][i];
            double z = channels[2][i];
            double magnitude = Math.sqrt(x * x + y * y + z * z);
            magnitudes += magnitude;
            distances += Math.abs(magnitude - 1);
            if (magnitude > Clipping.LOWEST_G) {
                clipping.add((float) Math.max(Math.abs(x), Math.max(Math.abs(y), Math.abs(z))));
            }
        }
        window.magnitudes += magnitudes;
        // max(d, 0) is (d + |d|) / 2, which needs no branch on noise.
        window.excess += (magnitudes - (to - from) + distances) / 2;
        window.count += to - from;
    }

    /** People move mostly upright, so movement shows how a device was worn better than rest does. */
    private static @Nullable Gravity gravity(List<Window> worn, Calibration calibration) {
        List<Window> moving = worn.stream()
                .filter(window -> window.largestDeviation() > MOVING_DEVIATION_G)
                .toList();
        List<Window> used = moving.size() >= FEWEST_MOVING_WINDOWS ? moving : worn;
        if (used.isEmpty()) {
            return null;
        }
        double[] mean = new double[3];
        for (Window window : used) {
            double length = Math.max(1e-9, window.restingMagnitude(calibration));
            for (int axis = 0; axis < 3; axis++) {
                mean[axis] += calibration.apply(axis, window.mean(axis)) / length / used.size();
            }
        }
        return new Gravity(mean[0], mean[1], mean[2], Micros.toSeconds(used.size() * Window.LENGTH_US));
    }
}
