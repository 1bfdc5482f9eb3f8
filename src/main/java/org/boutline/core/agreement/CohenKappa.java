package org.boutline.core.agreement;

/**
 * Agreement of two raters beyond what their own habits would give by chance. Cohen, "A coefficient of agreement for
 * nominal scales", 1960.
 */
public final class CohenKappa implements Statistic {
    /** Units, agreeing units, then for each category the first and the second rater's use of it. */
    @Override
    public double[] sums(Ratings pair) {
        double[] sums = new double[2 + 2 * pair.categories()];
        for (Ratings.Group group : pair.groups()) {
            double units = (double) group.units();
            sums[0] += units;
            sums[1] += units * group.agreement();
            sums[2 + 2 * group.given().get(0)] += units;
            sums[3 + 2 * group.given().get(1)] += units;
        }
        return sums;
    }

    @Override
    public Figure fromSums(double[] sums) {
        if (sums[0] == 0) {
            return Figure.NO_OVERLAP;
        }
        double expected = 0;
        for (int i = 2; i < sums.length; i += 2) {
            expected += sums[i] / sums[0] * sums[i + 1] / sums[0];
        }
        return Figure.beyondChance(sums[1] / sums[0], expected);
    }
}
