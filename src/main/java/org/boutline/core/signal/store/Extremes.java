package org.boutline.core.signal.store;

/** Minima and maxima in which NaN means no value. */
final class Extremes {
    private Extremes() {}

    static float lower(float known, float next) {
        return next < known || Float.isNaN(known) ? next : known;
    }

    static float higher(float known, float next) {
        return next > known || Float.isNaN(known) ? next : known;
    }

    /** NaN only if all these values are. */
    static Range of(float[] values, int from, int to) {
        Range range = Range.of(values, from, to);
        if (!Float.isNaN(range.lowest()) && !Float.isNaN(range.highest())) {
            return range;
        }
        float lowest = Float.NaN;
        float highest = Float.NaN;
        for (int i = from; i < to; i++) {
            lowest = lower(lowest, values[i]);
            highest = higher(highest, values[i]);
        }
        return new Range(lowest, highest);
    }
}
