package org.boutline.core.agreement;

/**
 * Agreement of any number of raters beyond chance. Fleiss, "Measuring nominal scale agreement among many raters", 1971.
 * Where units differ in their number of raters, each unit counts once.
 */
public final class FleissKappa implements Statistic {
    /** Units, their summed agreement, then each category's summed share of a unit's ratings. */
    @Override
    public double[] sums(Ratings ratings) {
        double[] sums = new double[2 + ratings.categories()];
        for (Ratings.Group group : ratings.groups()) {
            double units = (double) group.units();
            sums[0] += units;
            sums[1] += units * group.agreement();
            group.given()
                    .forEach(category ->
                            sums[2 + category] += units / group.given().size());
        }
        return sums;
    }

    @Override
    public Figure fromSums(double[] sums) {
        if (sums[0] == 0) {
            return Figure.NO_OVERLAP;
        }
        double expected = 0;
        for (int i = 2; i < sums.length; i++) {
            expected += Math.pow(sums[i] / sums[0], 2);
        }
        return Figure.beyondChance(sums[1] / sums[0], expected);
    }
}
