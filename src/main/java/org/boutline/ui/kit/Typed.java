package org.boutline.ui.kit;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.time.LocalTime;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers and times of day as people type them. Whatever could mean two things is not read. */
final class Typed {
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)(e[+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final String FRACTION = "(?:[.,](?<fraction>\\d{1,6}))?";
    private static final String ENDING = " ?(?:(?<half>[ap])\\.? ?(?:m\\.?)?|h|hrs?\\.?|hours|uhr|o'clock|m|min|s)?";
    private static final Pattern SEPARATED = Pattern.compile("(?<hour>\\d{1,2})(?:(?: ?[:.h] ?| )(?<minute>\\d\\d)"
            + "(?: ?[:.m] ?(?<second>\\d\\d)" + FRACTION + ")?)?" + ENDING);
    private static final Pattern COMPACT =
            Pattern.compile("(?<hour>\\d{1,2})(?<minute>\\d\\d)(?:(?<second>\\d\\d)" + FRACTION + ")?" + ENDING);

    private Typed() {}

    /** With a point or a comma before the decimals. "1,500" is not read, since it may be 1500 or 1.5. */
    static Optional<Double> number(String typed) {
        String text = plain(typed).replaceAll("[−–]", "-");
        return NUMBER.matcher(text).matches() && !MAYBE_THOUSANDS.matcher(text).matches()
                ? Optional.of(Double.parseDouble(text.replace(',', '.'))).filter(Double::isFinite)
                : Optional.empty();
    }

    /** Such as 14:30, 2:30 pm, 2.30 p.m., 2pm, 1430, 14h30 or 14:30:05.25. Without am or pm, on the 24-hour clock. */
    static Optional<LocalTime> timeOfDay(String typed) {
        String text = plain(typed);
        if (text.matches("(12(:00)? ?)?(noon|midday)")) {
            return Optional.of(LocalTime.NOON);
        }
        Matcher parts = (text.matches("\\d{3}.*") ? COMPACT : SEPARATED).matcher(text);
        if (!parts.matches() || text.matches("\\d{5}(\\D.*)?|\\d+ ?(m|min|s)")) {
            return Optional.empty();
        }
        int hour = hourOfDay(whole(parts.group("hour")), parts.group("half"));
        int minute = whole(parts.group("minute"));
        int second = whole(parts.group("second"));
        String fraction = parts.group("fraction");
        int nanos = fraction == null
                ? 0
                : new BigDecimal("0." + fraction).movePointRight(9).intValue();
        return hour < 0 || hour > 23 || minute > 59 || second > 59
                ? Optional.empty()
                : Optional.of(LocalTime.of(hour, minute, second, nanos));
    }

    /** Negative where the hour contradicts its half of the day. */
    private static int hourOfDay(int hour, @Nullable String half) {
        return switch (half) {
            case null -> hour;
            case "a" -> hour > 12 ? -1 : hour % 12;
            default -> hour == 0 ? -1 : hour < 12 ? hour + 12 : hour;
        };
    }

    private static int whole(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static String plain(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\s+", " ")
                .strip();
    }
}
