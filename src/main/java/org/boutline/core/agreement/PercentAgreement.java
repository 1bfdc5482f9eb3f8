package org.boutline.core.agreement;

/** How often two raters of a unit agree, from 0 to 100, with no allowance for chance. */
public final class PercentAgreement implements Statistic {
    @Override
    public double[] sums(Ratings ratings) {
        double[] sums = new double[2];
        for (Ratings.Group group : ratings.groups()) {
            sums[0] += (double) group.units();
            sums[1] += group.units() * group.agreement();
        }
        return sums;
    }

    @Override
    public Figure fromSums(double[] sums) {
        return sums[0] == 0 ? Figure.NO_OVERLAP : Figure.of(100 * sums[1] / sums[0]);
    }
}
