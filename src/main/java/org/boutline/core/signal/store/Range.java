package org.boutline.core.signal.store;

/** The lowest and the highest of some values. If any is NaN, so is one of the two. */
record Range(float lowest, float highest) {
    /** It compares whole numbers, which processors do several at a time and without guessing at noise. */
    static Range of(float[] values, int from, int to) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int i = from; i < to; i++) {
            int rank = rank(Float.floatToRawIntBits(values[i]));
            lowest = Math.min(lowest, rank);
            highest = Math.max(highest, rank);
        }
        return new Range(Float.intBitsToFloat(rank(lowest)), Float.intBitsToFloat(rank(highest)));
    }

    /** Turns a float's bits into a number that sorts as the float does, and back. */
    private static int rank(int bits) {
        return bits ^ ((bits >> 31) & Integer.MAX_VALUE);
    }
}
