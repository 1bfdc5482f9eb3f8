package org.boutline.core.report.stats;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;

/** Views of a confusion matrix. */
public final class Confusions {
    private Confusions() {}

    /** Each row as shares of its labelled time; NaN for a class without any. */
    public static double[][] normalised(Confusion confusion) {
        return IntStream.range(0, confusion.classCount())
                .mapToObj(row -> scaled(confusion.seconds()[row], 1 / confusion.labelledSeconds(row)))
                .toArray(double[][]::new);
    }

    /**
     * Each row weighted by one minus its share of the time (Tadeusiak et al., eqs. 14 and 15), then each column as shares
     * of its sum, so that the diagonal is the class-weighted precision. NaN for a column without time.
     */
    public static double[][] classWeighted(Confusion confusion) {
        double total = confusion.scoredSeconds();
        double[][] weighted = IntStream.range(0, confusion.classCount())
                .mapToObj(row -> scaled(confusion.seconds()[row], 1 - confusion.labelledSeconds(row) / total))
                .toArray(double[][]::new);
        double[] sums = IntStream.rangeClosed(0, weighted.length)
                .mapToDouble(new Confusion(weighted)::predictedSeconds)
                .toArray();
        for (double[] row : weighted) {
            Arrays.setAll(row, column -> row[column] / sums[column]);
        }
        return weighted;
    }

    /** Cohen's kappa of one class against all else. Time without a prediction counts as all else. */
    public static double kappaOf(Confusion confusion, int label) {
        double both = confusion.seconds()[label][label];
        double missed = confusion.labelledSeconds(label) - both;
        double added = confusion.predictedSeconds(label) - both;
        double neither = confusion.scoredSeconds() - both - missed - added;
        return new Confusion(new double[][] {{both, missed, 0}, {added, neither, 0}})
                .scores()
                .kappa()
                .orElse(Double.NaN);
    }

    /**
     * A category for each class, counted from 0, that joins two classes wherever at least this share of their joint time
     * was taken for the other one.
     */
    public static int[] lookAlikes(Confusion confusion, double leastShare) {
        int[] category = IntStream.range(0, confusion.classCount()).toArray();
        double[][] seconds = confusion.seconds();
        for (int a = 0; a < category.length; a++) {
            for (int b = a + 1; b < category.length; b++) {
                if ((seconds[a][b] + seconds[b][a]) / (confusion.labelledSeconds(a) + confusion.labelledSeconds(b))
                        >= leastShare) {
                    int kept = category[a];
                    int joined = category[b];
                    Arrays.setAll(category, i -> category[i] == joined ? kept : category[i]);
                }
            }
        }
        List<Integer> distinct = Arrays.stream(category).distinct().boxed().toList();
        return Arrays.stream(category).map(distinct::indexOf).toArray();
    }

    private static double[] scaled(double[] values, double factor) {
        return Arrays.stream(values).map(value -> value * factor).toArray();
    }
}
