package org.boutline.core.report.stats;

/** A figure with its 95% interval. All three are NaN if it is undefined, and the limits alone if they are. */
public record Estimate(double value, double low, double high) {
    public static final Estimate UNDEFINED = alone(Double.NaN);

    public static Estimate alone(double value) {
        return new Estimate(value, Double.NaN, Double.NaN);
    }

    public boolean hasInterval() {
        return !Double.isNaN(low);
    }

    public boolean excludesZero() {
        return low > 0 || high < 0;
    }
}
