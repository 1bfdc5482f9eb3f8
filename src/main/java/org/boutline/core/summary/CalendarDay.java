package org.boutline.core.summary;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.boutline.core.time.SteadyClock;

/** A date in a time zone, which lasts 23 or 25 hours when the clocks change. */
public record CalendarDay(LocalDate date, Interval span) {
    /** The days that any of the spans touches, in order. */
    public static List<CalendarDay> touching(Collection<Interval> spans, ZoneId zone) {
        List<CalendarDay> days = new ArrayList<>();
        long reachedUs = Long.MIN_VALUE;
        for (Interval span : Intervals.union(spans)) {
            while (reachedUs < span.endUs()) {
                LocalDate date = LocalDate.ofInstant(Micros.toInstant(Math.max(reachedUs, span.startUs())), zone);
                reachedUs = midnightUs(date.plusDays(1), zone);
                days.add(new CalendarDay(date, new Interval(midnightUs(date, zone), reachedUs)));
            }
        }
        return days;
    }

    /** The days that any of the spans touches, in order, each of 24 hours. */
    public static List<CalendarDay> touching(Collection<Interval> spans, SteadyClock clock) {
        return Intervals.union(spans).stream()
                .flatMap(span -> touching(List.of(span), clock.offsetAt(span.startUs())).stream())
                .distinct()
                .toList();
    }

    private static long midnightUs(LocalDate date, ZoneId zone) {
        return Micros.of(date.atStartOfDay(zone).toInstant());
    }
}
