package org.boutline.core.time;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** Calendar days in a zone, which are not all 24 hours long. */
public final class Days {
    private Days() {}

    public static Interval span(LocalDate day, ZoneId zone) {
        return new Interval(
                Micros.of(day.atStartOfDay(zone).toInstant()),
                Micros.of(day.plusDays(1).atStartOfDay(zone).toInstant()));
    }

    public static LocalDate of(long us, ZoneId zone) {
        return Micros.toInstant(us).atZone(zone).toLocalDate();
    }

    /** Each day that any of the spans reaches into, with the whole day's span. */
    public static SortedMap<LocalDate, Interval> covering(List<Interval> spans, ZoneId zone) {
        SortedMap<LocalDate, Interval> days = new TreeMap<>();
        for (Interval span : Intervals.union(spans)) {
            of(span.startUs(), zone)
                    .datesUntil(of(span.endUs() - 1, zone).plusDays(1))
                    .forEach(day -> days.put(day, span(day, zone)));
        }
        return days;
    }
}
