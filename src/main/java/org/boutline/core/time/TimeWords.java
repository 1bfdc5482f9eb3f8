package org.boutline.core.time;

import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;

/** Times for people to read, with the month in words. */
public final class TimeWords {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu, ", Locale.ENGLISH);

    private static final DateTimeFormatter ZONE = DateTimeFormatter.ofPattern(" zzz", Locale.ENGLISH);

    private TimeWords() {}

    /** Such as "14 Mar 2024, 09:05", with seconds where there are any. */
    public static String words(long us, ZoneId zone) {
        ZonedDateTime time = Micros.toInstant(us).atZone(zone);
        return DAY.format(time) + clock(time);
    }

    /** Such as "14 Mar 2024, 09:05 to 09:20". */
    public static String words(Interval span, ZoneId zone) {
        boolean oneDay = Days.of(span.startUs(), zone).equals(Days.of(span.endUs(), zone));
        return words(span.startUs(), zone) + " to "
                + (oneDay ? clock(Micros.toInstant(span.endUs()).atZone(zone)) : words(span.endUs(), zone));
    }

    /** What to put after a time that comes twice because the clocks go back, such as " CEST"; else nothing. */
    public static String zoneIfTwice(ZonedDateTime time) {
        return time.getZone().getRules().getValidOffsets(time.toLocalDateTime()).size() > 1 ? ZONE.format(time) : "";
    }

    private static String clock(ZonedDateTime time) {
        return time.toLocalTime().truncatedTo(ChronoUnit.MILLIS) + zoneIfTwice(time);
    }
}
