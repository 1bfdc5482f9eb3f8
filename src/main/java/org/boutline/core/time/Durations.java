package org.boutline.core.time;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Lengths of time as a person would say them. */
public final class Durations {
    private Durations() {}

    /** Such as "2.5 s", "3 min 20 s" or "6.9 days". */
    public static String inWords(double seconds) {
        long whole = Math.round(seconds);
        if (whole < 60) {
            return (seconds < 10 ? tenths(seconds) : whole) + " s";
        }
        if (whole < 3_600) {
            return whole / 60 + " min" + (whole % 60 == 0 || whole > 600 ? "" : " " + whole % 60 + " s");
        }
        return whole < 48 * 3_600
                ? whole / 3_600 + " h" + (whole / 60 % 60 == 0 ? "" : " " + whole / 60 % 60 + " min")
                : tenths(seconds / 86_400) + " days";
    }

    private static String tenths(double value) {
        return BigDecimal.valueOf(value)
                .setScale(1, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }
}
