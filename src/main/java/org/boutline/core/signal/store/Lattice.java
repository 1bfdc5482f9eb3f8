package org.boutline.core.signal.store;

import java.util.Arrays;

/** The evenly spaced values {@code base + k * step}, on which one channel of a chunk is stored as whole numbers k. */
record Lattice(double base, double step) {
    /** A step of zero stands for the float's own bits, which keeps every value, NaN included. */
    static final Lattice EXACT = new Lattice(0, 0);

    private static final double TOLERANCE = 1.5e-6;
    private static final int FEWEST_TO_ROUND = 256;
    private static final int MOST_DIVISIONS = 4;

    /**
     * Finds the device's own resolution, so that its counts survive and compress as counts. Values that have none are
     * rounded to {@code finestStep}.
     *
     * @param codes receives the number k of each value
     */
    static Lattice fit(float[] values, int count, double finestStep, int[] codes) {
        Range extremes = Range.of(values, 0, count);
        float min = extremes.lowest();
        double range = (double) extremes.highest() - min;
        if (finestStep == 0 || !(range / finestStep < 1 << 30)) {
            return exact(values, count, codes);
        }
        if (range == 0) {
            Arrays.fill(codes, 0, count, 0);
            return new Lattice(min, 1);
        }
        double change = typicalChange(values, count, smallestChange(values, count));
        for (int division = 1; division <= MOST_DIVISIONS && change / division > finestStep / 16; division++) {
            Lattice lattice = spanning(min, range, change / division);
            if (lattice.encode(values, count, codes, TOLERANCE)) {
                return lattice;
            }
        }
        if (count < FEWEST_TO_ROUND) {
            return exact(values, count, codes);
        }
        // Counts that were exported with few decimals lie near their lattice, not on it.
        if (change > 2 * finestStep) {
            Lattice near = spanning(min, range, refine(values, count, refine(values, count, change, 8), 100));
            if (near.encode(values, count, codes, finestStep / 2)) {
                return near;
            }
        }
        Lattice rounded = new Lattice(Math.floor(min / finestStep) * finestStep, finestStep);
        rounded.encode(values, count, codes, Double.POSITIVE_INFINITY);
        return rounded;
    }

    float value(int code) {
        return step == 0 ? Float.intBitsToFloat(code) : (float) (base + code * step);
    }

    private static Lattice spanning(float min, double range, double roughStep) {
        return new Lattice(min, range / Math.max(1, Math.rint(range / roughStep)));
    }

    /** A better step, from the changes of up to this many steps. */
    private static double refine(float[] values, int count, double step, int mostSteps) {
        double changes = 0;
        double steps = 0;
        for (int i = 1; i < count; i++) {
            double change = Math.abs(values[i] - values[i - 1]);
            if (change < mostSteps * step) {
                changes += change;
                steps += Math.rint(change / step);
            }
        }
        return changes / steps;
    }

    private static Lattice exact(float[] values, int count, int[] codes) {
        for (int i = 0; i < count; i++) {
            codes[i] = Float.floatToIntBits(values[i]);
        }
        return EXACT;
    }

    /** Of those above zero. Less one and without its sign, the bits of no change are the largest number of all. */
    private static float smallestChange(float[] values, int count) {
        int smallest = Integer.MAX_VALUE;
        for (int i = 1; i < count; i++) {
            int change = Float.floatToRawIntBits(Math.abs(values[i] - values[i - 1]));
            smallest = Math.min(smallest, (change - 1) & Integer.MAX_VALUE);
        }
        return Float.intBitsToFloat(smallest + 1);
    }

    /** The smallest change alone carries too much rounding to be multiplied by thousands of counts. */
    private static double typicalChange(float[] values, int count, float smallest) {
        double sum = 0;
        int found = 0;
        for (int i = 1; i < count && found < 64; i++) {
            float change = Math.abs(values[i] - values[i - 1]);
            if (change > 0 && change <= 1.01f * smallest) {
                sum += change;
                found++;
            }
        }
        return sum / found;
    }

    private boolean encode(float[] values, int count, int[] codes, double tolerance) {
        double perUnit = 1 / step;
        double allowed = tolerance * perUnit;
        for (int i = 0; i < count; i++) {
            double position = (values[i] - base) * perUnit;
            double nearest = Math.rint(position);
            if (Math.abs(position - nearest) > allowed) {
                return false;
            }
            codes[i] = (int) nearest;
        }
        return true;
    }
}
