package org.boutline.core.format.table;

import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Reads numbers as they are written around the world. */
public final class Numbers {
    private static final double[] POWERS_OF_TEN =
            IntStream.rangeClosed(0, 22).mapToDouble(i -> Math.pow(10, i)).toArray();
    private static final long MOST_DIGITS = 100_000_000_000_000_000L;
    private static final Pattern GROUPED =
            Pattern.compile("([-+]?[1-9]\\d{0,2}([,.' ’])\\d{3}(?:\\2\\d{3})*)((?!\\2)[.,]\\d+)?");
    private static final Pattern WITH_UNIT = Pattern.compile("([-+]?[\\d.,]+)\\h*(\\p{L}[\\p{L}/°]*)?");

    private Numbers() {}

    /**
     * The finite number, or NaN if the text is none. One comma or point is a decimal mark; marks between thousands are
     * taken where they cannot be that.
     */
    public static double parse(String text) {
        double value = plain(text);
        if (Double.isNaN(value) && !text.isEmpty()) {
            String ascii = Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-');
            Matcher grouped = GROUPED.matcher(ascii);
            value = plain(ascii);
            if (Double.isNaN(value) && grouped.matches()) {
                value = plain(grouped.group(1).replace(grouped.group(2), "")
                        + Objects.requireNonNullElse(grouped.group(3), ""));
            }
        }
        return Double.isFinite(value) ? value : Double.NaN;
    }

    public static boolean isNumber(String text) {
        return !Double.isNaN(parse(text));
    }

    /** Like {@link #parse}, but takes and ignores a unit after the number, as in "85.7 Hz". */
    public static double parseIgnoringUnit(String text) {
        Matcher matcher = WITH_UNIT.matcher(text);
        return parse(matcher.matches() ? matcher.group(1) : text);
    }

    /** Several times as fast as {@link Double#parseDouble}, and within two units of its last place. */
    private static double plain(String text) {
        int length = text.length();
        boolean negative = length > 0 && text.charAt(0) == '-';
        int at = negative || (length > 0 && text.charAt(0) == '+') ? 1 : 0;
        long digits = 0;
        int exponent = 0;
        boolean any = false;
        boolean fraction = false;
        for (; at < length; at++) {
            char c = text.charAt(at);
            if (c >= '0' && c <= '9') {
                any = true;
                if (digits < MOST_DIGITS) {
                    digits = digits * 10 + (c - '0');
                    exponent -= fraction ? 1 : 0;
                } else if (!fraction) {
                    exponent++;
                }
            } else if ((c == '.' || c == ',') && !fraction) {
                fraction = true;
            } else {
                break;
            }
        }
        if (!any) {
            return Double.NaN;
        }
        if (at < length) {
            if ((text.charAt(at) | 0x20) != 'e' || length - at > 5) {
                return Double.NaN;
            }
            try {
                exponent += Integer.parseInt(text, at + 1, length, 10);
            } catch (NumberFormatException e) {
                return Double.NaN;
            }
        }
        int size = Math.abs(exponent);
        double power = size < POWERS_OF_TEN.length ? POWERS_OF_TEN[size] : Math.pow(10, size);
        double value = exponent < 0 ? digits / power : digits * power;
        return negative ? -value : value;
    }
}
