package org.boutline.core.signal;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Rules about the times of samples. */
public final class SampleTimes {
    private static final int PERIODS_IN_A_GAP = 4;

    private SampleTimes() {}

    /** The longest time between two samples that is jitter and not a gap. */
    public static long longestStepUs(SignalKind kind, double rateHz) {
        long floorUs = switch (kind) {
            case ACCELERATION, GYROSCOPE -> 200 * Micros.MILLISECOND;
            case HEART_RATE -> 15 * Micros.SECOND;
            case GPS -> 30 * Micros.SECOND;
        };
        return Math.max(floorUs, Micros.ofSeconds(PERIODS_IN_A_GAP / rateHz));
    }

    /** The index of the first sample at or after the time, or the count if there is none. */
    public static int indexAt(Samples samples, long timeUs) {
        int found = Arrays.binarySearch(samples.timesUs(), 0, samples.count(), timeUs);
        return found >= 0 ? found : -found - 1;
    }

    /** The index of the first of these sorted, disjoint spans that ends after the time, or their count. */
    public static int firstEndingAfter(List<Interval> spans, long timeUs) {
        int found = Collections.binarySearch(
                spans, new Interval(timeUs, timeUs), Comparator.comparingLong(Interval::endUs));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
