package org.boutline.ui.kit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.boutline.core.time.Durations;
import org.boutline.core.time.Micros;
import org.boutline.core.time.TimeWords;
import org.jspecify.annotations.Nullable;

/** Numbers and times as pages show them. */
public final class Formats {
    public static final String NONE = "–";
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern("d MMM uuuu, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SECOND = DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ENGLISH);

    private Formats() {}

    public static String time(Instant instant, ZoneId zone) {
        return MINUTE.format(instant.atZone(zone)) + TimeWords.zoneIfTwice(instant.atZone(zone));
    }

    public static String time(long us, ZoneId zone) {
        return time(Micros.toInstant(us), zone);
    }

    public static String timeOfDay(long us, ZoneId zone) {
        ZonedDateTime time = Micros.toInstant(us).atZone(zone);
        return SECOND.format(time) + TimeWords.zoneIfTwice(time);
    }

    public static String duration(double seconds) {
        return Double.isFinite(seconds) ? Durations.inWords(seconds) : NONE;
    }

    /** With at most this many decimals. */
    public static String number(@Nullable Double value, int decimals) {
        return value == null || !Double.isFinite(value)
                ? NONE
                : BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString();
    }

    /** With exactly this many decimals, so that figures in a column line up. */
    public static String fixed(@Nullable Double value, int decimals) {
        return value == null ? NONE : String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    public static String count(long count, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    public static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
