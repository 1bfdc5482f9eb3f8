package org.boutline.core.signal.quality;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Counts the samples that sit at the end of the sensor's range. */
final class Clipping {
    /** Just under the narrowest range that sensors have. */
    static final float LOWEST_G = 1.9f;

    private static final int BINS_PER_G = 64;
    private static final double NEAR_THE_END = 0.96;
    private static final int[] USUAL_RANGES_G = {2, 4, 6, 8, 16};

    private final long[] counts = new long[256 * BINS_PER_G];
    private float highestG;

    /** @param largestG a sample's largest absolute value, if that is over {@link #LOWEST_G} */
    void add(float largestG) {
        counts[Math.min(counts.length - 1, (int) (largestG * BINS_PER_G))]++;
        highestG = Math.max(highestG, largestG);
    }

    /** Where the range is not stated, a highest value that lies at a usual range is taken to show it. */
    long clippedSamples(@Nullable Double statedRangeG) {
        double rangeG = statedRangeG != null
                ? statedRangeG
                : Arrays.stream(USUAL_RANGES_G)
                        .filter(range -> Math.abs(highestG / range - 1) < 1 - NEAR_THE_END)
                        .findFirst()
                        .orElse(Integer.MAX_VALUE);
        int first = (int) Math.min(counts.length, rangeG * NEAR_THE_END * BINS_PER_G);
        return Arrays.stream(counts, first, counts.length).sum();
    }
}
