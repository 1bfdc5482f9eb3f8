package org.boutline.core.time;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/**
 * A subject's local time without changes of the clocks, which would give away the date. Each stretch of data keeps the
 * offset that holds in its middle, so the clock is only ever set in a long gap, where nothing can show it.
 */
public final class SteadyClock {
    /** Long enough that no calendar day has data on both sides of a setting. */
    private static final long SHORTEST_GAP_US = 3 * Micros.DAY;

    private final NavigableMap<Long, ZoneOffset> offsetsFromUs = new TreeMap<>();

    /** @param data all the time in which anything is known of the subject */
    public SteadyClock(ZoneId zone, Collection<Interval> data) {
        offsetsFromUs.put(Long.MIN_VALUE, ZoneOffset.UTC);
        List<Interval> stretches = Intervals.union(data.stream()
                .map(span -> new Interval(span.startUs() - SHORTEST_GAP_US / 2, span.endUs() + SHORTEST_GAP_US / 2))
                .toList());
        for (Interval stretch : stretches) {
            offsetsFromUs.put(
                    stretch.startUs(),
                    zone.getRules().getOffset(Micros.toInstant(stretch.startUs() + stretch.lengthUs() / 2)));
        }
    }

    public ZoneOffset offsetAt(long atUs) {
        return Objects.requireNonNull(offsetsFromUs.floorEntry(atUs)).getValue();
    }

    /** What is added to an instant to give this clock's time. */
    public long aheadUs(long atUs) {
        return offsetAt(atUs).getTotalSeconds() * Micros.SECOND;
    }
}
