package org.boutline.core.report.stats;

import java.util.Arrays;

/** The order statistics of some values, as a box plot shows them. Without values, each is NaN. */
public final class Spread {
    private static final double FENCE_IN_QUARTILE_RANGES = 1.5;

    private final double[] sorted;

    private Spread(double[] sorted) {
        this.sorted = sorted;
    }

    /** NaN is left out. */
    public static Spread of(double... values) {
        double[] sorted = values.clone();
        Arrays.sort(sorted);
        int count = sorted.length;
        while (count > 0 && Double.isNaN(sorted[count - 1])) {
            count--;
        }
        return new Spread(Arrays.copyOf(sorted, count));
    }

    public int count() {
        return sorted.length;
    }

    /** By linear interpolation, as R and NumPy do by default. */
    public double quantile(double share) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double position = share * (sorted.length - 1);
        int below = (int) position;
        return sorted[below] + (position - below) * (sorted[Math.min(below + 1, sorted.length - 1)] - sorted[below]);
    }

    public double median() {
        return quantile(0.5);
    }

    /** Whether the value lies beyond Tukey's fences. */
    public boolean isOutlier(double value) {
        double reach = FENCE_IN_QUARTILE_RANGES * (quantile(0.75) - quantile(0.25));
        return value < quantile(0.25) - reach || value > quantile(0.75) + reach;
    }

    public double lowWhisker() {
        return Arrays.stream(sorted).filter(value -> !isOutlier(value)).min().orElse(Double.NaN);
    }

    public double highWhisker() {
        return Arrays.stream(sorted).filter(value -> !isOutlier(value)).max().orElse(Double.NaN);
    }
}
