package org.boutline.core.report.chart;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.boutline.core.report.stats.Estimate;

/** Turns text and numbers into HTML and SVG. */
public final class Markup {
    public static final String MISSING = "–";

    private Markup() {}

    /** Safe as content and inside a quoted attribute. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder(text.length() + 8);
        for (char c : printable(text).toCharArray()) {
            switch (c) {
                case '&' -> escaped.append("&amp;");
                case '<' -> escaped.append("&lt;");
                case '>' -> escaped.append("&gt;");
                case '"' -> escaped.append("&quot;");
                case '\'' -> escaped.append("&#39;");
                default -> escaped.append(c);
            }
        }
        return escaped.toString();
    }

    /** Replaces what XML forbids, and the overrides that would turn the rest of a sentence around. */
    public static String printable(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        text.codePoints().forEach(c -> kept.appendCodePoint(isPrintable(c) ? c : 0xFFFD));
        return kept.toString();
    }

    private static boolean isPrintable(int c) {
        if (c < ' ') {
            return c == '\t' || c == '\n' || c == '\r';
        }
        boolean override = (c >= 0x202A && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069);
        return !override && c != 0xFFFE && c != 0xFFFF && Character.getType(c) != Character.SURROGATE;
    }

    /** With a true minus sign, and never a negative zero. */
    public static String number(double value, int decimals) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .toPlainString()
                        .replace('-', '−')
                : MISSING;
    }

    /** Four significant digits at most. */
    public static String brief(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .round(new MathContext(4))
                        .stripTrailingZeros()
                        .toPlainString()
                        .replace('-', '−')
                : MISSING;
    }

    /** Such as "0.85 (0.80 to 0.89)". */
    public static String estimate(Estimate estimate, int decimals) {
        return number(estimate.value(), decimals)
                + (estimate.hasInterval() ? " (" + interval(estimate, decimals) + ")" : "");
    }

    public static String interval(Estimate estimate, int decimals) {
        return number(estimate.low(), decimals) + " to " + number(estimate.high(), decimals);
    }
}
