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

    static float lowest(float[] values, int from, int to) {
        float lowest = values[from];
        for (int i = from + 1; i < to; i++) {
            lowest = lower(lowest, values[i]);
        }
        return lowest;
    }

    static float highest(float[] values, int from, int to) {
        float highest = values[from];
        for (int i = from + 1; i < to; i++) {
            highest = higher(highest, values[i]);
        }
        return highest;
    }
}
