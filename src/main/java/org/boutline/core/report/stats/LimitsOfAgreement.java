package org.boutline.core.report.stats;

import java.util.Arrays;

/**
 * The mean difference between two measurements, and the range that holds 95% of such differences (Bland and Altman
 * 1986). The limits are NaN with fewer than two differences.
 */
public record LimitsOfAgreement(double bias, double low, double high) {
    private static final double NORMAL_QUANTILE = 1.96;

    public static LimitsOfAgreement of(double... differences) {
        double bias = Arrays.stream(differences).average().orElse(Double.NaN);
        double squares = Arrays.stream(differences)
                .map(difference -> (difference - bias) * (difference - bias))
                .sum();
        double reach = NORMAL_QUANTILE * Math.sqrt(squares / (differences.length - 1));
        return new LimitsOfAgreement(bias, bias - reach, bias + reach);
    }
}
