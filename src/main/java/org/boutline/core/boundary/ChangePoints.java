package org.boutline.core.boundary;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Cuts a series where its mean changes, by pruned optimal partitioning with a squared-error cost. Killick, Fearnhead and
 * Eckley 2012, Optimal detection of changepoints with a linear computational cost, JASA 107(500):1590–1598.
 */
final class ChangePoints {
    private ChangePoints() {}

    /**
     * The first index of each part but the first.
     *
     * @param series by time, then by feature
     * @param penalty what a cut must save in squared error
     * @param shortest the fewest entries of a part
     */
    static List<Integer> of(double[][] series, double penalty, int shortest) {
        int count = series.length;
        if (count < 2 * shortest) {
            return List.of();
        }
        double[][] sums = new double[count + 1][series[0].length];
        for (int i = 0; i < count; i++) {
            for (int feature = 0; feature < sums[0].length; feature++) {
                sums[i + 1][feature] = sums[i][feature] + series[i][feature];
            }
        }
        // The sum of all squares is the same for every partition, so it is left out of the costs.
        double[] best = new double[count + 1];
        int[] previous = new int[count + 1];
        int[] starts = new int[count + 1];
        double[] costs = new double[count + 1];
        int open = 1;
        for (int end = shortest; end <= count; end++) {
            if (end >= 2 * shortest) {
                starts[open++] = end - shortest;
            }
            best[end] = Double.POSITIVE_INFINITY;
            for (int i = 0; i < open; i++) {
                costs[i] = best[starts[i]] - distance(sums[end], sums[starts[i]]) / (end - starts[i]);
                if (costs[i] + penalty < best[end]) {
                    best[end] = costs[i] + penalty;
                    previous[end] = starts[i];
                }
            }
            int kept = 0;
            for (int i = 0; i < open; i++) {
                if (costs[i] <= best[end]) {
                    starts[kept++] = starts[i];
                }
            }
            open = kept;
        }
        List<Integer> cuts = new ArrayList<>();
        for (int at = previous[count]; at > 0; at = previous[at]) {
            cuts.add(at);
        }
        return cuts.reversed();
    }

    /** The squared error that an entry has while nothing changes, judged by how far neighbours lie apart. */
    static double noise(double[][] series, double quantile) {
        double[] steps = IntStream.range(1, series.length)
                .mapToDouble(i -> distance(series[i], series[i - 1]) / 2)
                .sorted()
                .toArray();
        return steps.length == 0 ? 0 : steps[(int) (quantile * (steps.length - 1))];
    }

    private static double distance(double[] one, double[] other) {
        double sum = 0;
        for (int i = 0; i < one.length; i++) {
            sum += (one[i] - other[i]) * (one[i] - other[i]);
        }
        return sum;
    }
}
