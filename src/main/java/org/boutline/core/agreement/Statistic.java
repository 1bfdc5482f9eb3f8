package org.boutline.core.agreement;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/** A measure of agreement, computed from sums that can be added over blocks of data, which makes resampling cheap. */
public interface Statistic {
    int RESAMPLES = 1_000;
    int FEWEST_BLOCKS = 5;

    double[] sums(Ratings ratings);

    Figure fromSums(double[] sums);

    default Figure of(Ratings ratings) {
        return fromSums(sums(ratings));
    }

    /** The pooled value, with a percentile interval from resampling whole blocks, since neighbouring units are alike. */
    default Figure withInterval(List<Ratings> blocks) {
        double[][] sums = blocks.stream()
                .filter(block -> block.units() > 0)
                .map(this::sums)
                .toArray(double[][]::new);
        if (sums.length == 0) {
            return Figure.NO_OVERLAP;
        }
        double[] total = new double[sums[0].length];
        Arrays.stream(sums).forEach(block -> add(total, block));
        Figure pooled = fromSums(total);
        if (pooled.value() == null || sums.length < FEWEST_BLOCKS) {
            return pooled;
        }
        SplittableRandom random = new SplittableRandom(1);
        double[] values = new double[RESAMPLES];
        int defined = 0;
        for (int round = 0; round < RESAMPLES; round++) {
            Arrays.fill(total, 0);
            for (int draw = 0; draw < sums.length; draw++) {
                add(total, sums[random.nextInt(sums.length)]);
            }
            Double value = fromSums(total).value();
            if (value != null) {
                values[defined++] = value;
            }
        }
        if (defined < RESAMPLES / 2) {
            return pooled;
        }
        Arrays.sort(values, 0, defined);
        return new Figure(pooled.value(), values[(int) (0.025 * defined)], values[(int) (0.975 * defined)], null);
    }

    private static void add(double[] total, double[] block) {
        for (int i = 0; i < total.length; i++) {
            total[i] += block[i];
        }
    }
}
