package org.boutline.core.agreement;

/**
 * Agreement beyond chance for any number of raters and missing ratings, on nominal categories. Krippendorff, "Content
 * analysis", 2004.
 */
public final class KrippendorffAlpha implements Statistic {
    /** Pairable values, the coincidence matrix's diagonal, then each category's values. */
    @Override
    public double[] sums(Ratings ratings) {
        double[] sums = new double[2 + ratings.categories()];
        for (Ratings.Group group : ratings.groups()) {
            double units = (double) group.units();
            sums[0] += units * group.given().size();
            sums[1] += units * group.given().size() * group.agreement();
            group.given().forEach(category -> sums[2 + category] += units);
        }
        return sums;
    }

    @Override
    public Figure fromSums(double[] sums) {
        double values = sums[0];
        if (values == 0) {
            return Figure.NO_OVERLAP;
        }
        double expected = 0;
        for (int i = 2; i < sums.length; i++) {
            expected += sums[i] / values * (sums[i] - 1) / (values - 1);
        }
        return Figure.beyondChance(sums[1] / values, expected);
    }
}
