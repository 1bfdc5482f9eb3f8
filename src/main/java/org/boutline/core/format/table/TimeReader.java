package org.boutline.core.format.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Reads dates with times in their common spellings. It is quick on a run of times within one minute. For one thread. */
public final class TimeReader {
    private static final String CLOCK = "(?<hour>\\d{1,2}):(?<minute>\\d{2})"
            + "(?::(?<second>\\d{1,2})(?:[.,](?<fraction>\\d{1,9})|:(?<millis>\\d{1,3}))?)?"
            + " ?(?<half>[ap]\\.?m\\.?)?"
            + " ?(?<utc>z|utc|gmt)? ?(?<offset>[+-]\\d{1,2}(?::?\\d{2})?)?(?: ?\\[(?<zone>[\\w/+-]+)])?";
    private static final Pattern TIME_OF_DAY = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_TIME = Pattern.compile(
            "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
                    + "(?<a>\\d{1,4}|[a-z]{3,9})(?<mark>[-/. ]) ?(?<b>\\d{1,2}|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ] ?"
                    + "(?<c>\\d{1,4})(?:t|_|,? | at )" + CLOCK,
            Pattern.CASE_INSENSITIVE);
    private static final Pattern COMPACT = Pattern.compile("^(\\d{4})(\\d{2})(\\d{2})[T_ ](\\d{2})(\\d{2})(\\d{2})");

    /** As in Finland and Denmark. It must come last, since 10.03.21 before a time is a date. */
    private static final Pattern DOTTED = Pattern.compile(
            "(?<=^|[ T])(\\d{1,2})\\.(\\d{2})\\.(\\d{2})(?=(?:[.,]\\d+)?(?: ?[aApP][mM]|Z| ?[+-]\\d\\d:?\\d\\d)?$)");

    private static final Pattern MINUTES_AND_SECONDS = Pattern.compile("[0-5]?\\d:[0-5]\\d[.,]\\d{1,3}");

    /** Days from 30 December 1899, where spreadsheets count from, to 1970. */
    private static final int SPREADSHEET_EPOCH_DAYS = 25_569;

    private final DateOrder order;
    private String prefix = "\0";
    private String suffix = "";
    private long latestMinuteUs = Long.MIN_VALUE;
    private WallTime minute = new WallTime(0, null);

    public TimeReader(DateOrder order) {
        this.order = order;
    }

    /** Whether the text has the shape of a date with a time. */
    public static boolean looksLikeDateTime(String text) {
        return DATE_TIME.matcher(plain(text)).matches();
    }

    public static boolean isTimeOfDay(String text) {
        return TIME_OF_DAY.matcher(plain(text)).matches();
    }

    /** Whether the text is like 04:07.5, which is all that a spreadsheet keeps of a time with a fraction. */
    public static boolean isCutToMinutes(String text) {
        return MINUTES_AND_SECONDS.matcher(text).matches();
    }

    /** Whether a number could be a spreadsheet's count of days for a date from 1990 to 2099. */
    public static boolean isSpreadsheetDate(double days) {
        return days >= 32_874 && days < 73_051;
    }

    public static long ofSpreadsheetDays(double days) {
        return Math.round((days - SPREADSHEET_EPOCH_DAYS) * Micros.DAY);
    }

    /**
     * Reads one date with its time.
     *
     * @throws DateTimeException with a message for the user
     */
    public WallTime read(String text) {
        if (text.startsWith(prefix) && text.endsWith(suffix)) {
            long secondsUs = secondsUs(text, prefix.length(), text.length() - suffix.length());
            if (secondsUs >= 0) {
                return new WallTime(minute.wallUs() + secondsUs, minute.offset());
            }
        }
        String plain = plain(text);
        Matcher parts = DATE_TIME.matcher(plain);
        if (!parts.matches()) {
            throw new DateTimeException(
                    Cells.quote(text) + " is not a date with a time. Write it like 2024-03-31 14:05:00.");
        }
        WallTime start = inZone(minuteOf(parts, text, dayFirst(parts, text)), parts.group("zone"), text);
        if (parts.group("second") == null) {
            return start;
        }
        int end = Math.max(parts.end("second"), Math.max(parts.end("fraction"), parts.end("millis")));
        long secondsUs = secondsUs(plain, parts.start("second"), end);
        if (secondsUs < 0) {
            throw impossible(text);
        }
        String written = plain.length() == text.length() ? text : plain;
        prefix = written.substring(0, parts.start("second"));
        suffix = written.substring(end);
        minute = start;
        return new WallTime(start.wallUs() + secondsUs, start.offset());
    }

    private static String plain(String text) {
        String tidy =
                Cells.tidy(Normalizer.normalize(text, Normalizer.Form.NFKC)).replace('−', '-');
        return DOTTED.matcher(COMPACT.matcher(tidy).replaceFirst("$1-$2-$3T$4:$5:$6"))
                .replaceFirst("$1:$2:$3");
    }

    /** A zone's name gives the offset where none is written. A time that it repeats is the later one once times went back. */
    private WallTime inZone(WallTime time, @Nullable String zone, String text) {
        if (zone == null || time.offset() != null) {
            return time;
        }
        if (!ZoneId.getAvailableZoneIds().contains(zone)) {
            throw new DateTimeException(Cells.quote(text) + " names an unknown zone. Write its offset, like +01:00.");
        }
        ZonedDateTime zoned = Micros.toWallClock(time.wallUs()).atZone(ZoneId.of(zone));
        ZonedDateTime later = zoned.withLaterOffsetAtOverlap();
        boolean wentBack = Micros.of(zoned.toInstant()) < latestMinuteUs;
        ZonedDateTime chosen = wentBack ? later : zoned;
        latestMinuteUs = Micros.of(chosen.toInstant());
        return new WallTime(Micros.ofWallClock(chosen.toLocalDateTime()), chosen.getOffset());
    }

    private boolean dayFirst(Matcher parts, String text) {
        String first = parts.group("a");
        String second = parts.group("b");
        if (isWord(first) || isWord(second) || first.length() > 2) {
            return isWord(second);
        }
        if (parts.group("mark").equals(".") || first.equals(second)) {
            return true;
        }
        DateOrder known = order.orElse(DateOrder.provenBy(text));
        if (known == DateOrder.UNKNOWN && Integer.parseInt(first) != Integer.parseInt(second)) {
            throw new DateTimeException(Cells.quote(text)
                    + " is ambiguous: the date could be day first or month first. Write dates like 2024-03-31.");
        }
        return known == DateOrder.DAY_FIRST;
    }

    private static WallTime minuteOf(Matcher parts, String text, boolean dayFirst) {
        try {
            String a = parts.group("a");
            String b = parts.group("b");
            String c = parts.group("c");
            LocalDate date = !isWord(a) && a.length() > 2 ? date(a, b, c) : dayFirst ? date(c, b, a) : date(c, a, b);
            int hour = Integer.parseInt(parts.group("hour"));
            String half = parts.group("half");
            if (half != null && hour <= 12) {
                hour = hour % 12 + (Character.toLowerCase(half.charAt(0)) == 'p' ? 12 : 0);
            }
            int minute = Integer.parseInt(parts.group("minute"));
            LocalDateTime time =
                    hour == 24 && minute == 0 ? date.plusDays(1).atStartOfDay() : date.atTime(hour, minute);
            return new WallTime(Micros.ofWallClock(time), offset(parts));
        } catch (DateTimeException | NumberFormatException e) {
            throw impossible(text);
        }
    }

    private static @Nullable ZoneOffset offset(Matcher parts) {
        String offset = parts.group("offset");
        if (offset == null) {
            return parts.group("utc") == null ? null : ZoneOffset.UTC;
        }
        return ZoneOffset.of(offset.replaceFirst("^([+-])(\\d:)", "$10$2"));
    }

    private static LocalDate date(String year, String month, String day) {
        int number = Integer.parseInt(year);
        int full = year.length() > 2 ? number : number + (number < 70 ? 2000 : 1900);
        if (full < 1900 || full > 2200) {
            throw new DateTimeException("Implausible year");
        }
        return LocalDate.of(full, isWord(month) ? monthNamed(month) : Integer.parseInt(month), Integer.parseInt(day));
    }

    private static int monthNamed(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static boolean isWord(String part) {
        return Character.isLetter(part.charAt(0));
    }

    /** Seconds with a fraction, or -1. A colon comes before whole milliseconds. Some exports round up to 60. */
    private static long secondsUs(String text, int from, int to) {
        long whole = 0;
        int at = from;
        for (; at < to && at < from + 2 && isDigit(text.charAt(at)); at++) {
            whole = whole * 10 + (text.charAt(at) - '0');
        }
        if (at == from || whole > 60) {
            return -1;
        }
        long us = whole * Micros.SECOND;
        if (at == to) {
            return us;
        }
        char mark = text.charAt(at++);
        if (mark != '.' && mark != ',' && mark != ':') {
            return -1;
        }
        long place = mark == ':' ? (long) Math.pow(10, to - at + 2) : Micros.SECOND / 10;
        for (; at < to; at++, place /= 10) {
            if (!isDigit(text.charAt(at)) || place >= Micros.SECOND) {
                return -1;
            }
            us += (text.charAt(at) - '0') * place;
        }
        return us;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static DateTimeException impossible(String text) {
        return new DateTimeException(Cells.quote(text) + " is not a possible date and time, or has day and month "
                + "in another order than the other rows. Write it like 2024-03-31 14:05:00.");
    }
}
