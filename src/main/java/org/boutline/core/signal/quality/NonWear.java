package org.boutline.core.signal.quality;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Finds when a device lay unworn (van Hees and others, 2013, with GGIR's thresholds): an hour, stepped by 15 minutes,
 * in which at least two axes are still. Short wear between long non-wear is the device being carried about.
 */
final class NonWear {
    private static final long BLOCK_US = 15 * Micros.MINUTE;
    private static final long LONGEST_HANDLING_US = 5 * Micros.MINUTE;
    private static final double STILL_DEVIATION_G = 0.013;
    private static final double STILL_RANGE_G = 0.15;

    /** The part of an hour that must be recorded, so that a short rest in a lab is never judged. */
    private static final long LEAST_RECORDED_US = 55 * Micros.MINUTE;

    private NonWear() {}

    /** @param coverage includes idle sleep, which has no windows and counts as still */
    static List<Interval> find(List<Window> windows, List<Interval> coverage) {
        NavigableMap<Long, Window> blocks = new TreeMap<>();
        for (Window window : windows) {
            blocks.computeIfAbsent(floor(window.startUs), Window::new).merge(window);
        }
        List<Interval> still = new ArrayList<>();
        long nextUs = Long.MIN_VALUE;
        for (Interval stretch : coverage) {
            for (nextUs = Math.max(nextUs, floor(stretch.startUs())); nextUs < stretch.endUs(); nextUs += BLOCK_US) {
                Interval hour = new Interval(nextUs, nextUs + Micros.HOUR);
                if (recordedUs(coverage, hour) >= LEAST_RECORDED_US
                        && isStill(blocks.subMap(hour.startUs(), hour.endUs()).values())) {
                    still.add(hour);
                }
            }
        }
        return Intervals.intersect(absorbShortWear(Intervals.union(still), windows), coverage);
    }

    private static long recordedUs(List<Interval> coverage, Interval hour) {
        long total = 0;
        for (int i = SampleTimes.firstEndingAfter(coverage, hour.startUs());
                i < coverage.size() && coverage.get(i).overlaps(hour);
                i++) {
            total += coverage.get(i).intersect(hour).lengthUs();
        }
        return total;
    }

    private static boolean isStill(Collection<Window> blocks) {
        Window hour = new Window(0);
        blocks.forEach(hour::merge);
        return hour.count == 0
                || IntStream.range(0, 3)
                                .filter(axis -> hour.deviation(axis) < STILL_DEVIATION_G
                                        && hour.max[axis] - hour.min[axis] < STILL_RANGE_G)
                                .count()
                        >= 2;
    }

    /** Unlike the paper, this spares sustained movement: a lab visit often lies between two long rests on a shelf. */
    private static List<Interval> absorbShortWear(List<Interval> nonWear, List<Window> windows) {
        List<Interval> all = new ArrayList<>(nonWear);
        for (int i = 1; i < nonWear.size(); i++) {
            Interval wear =
                    new Interval(nonWear.get(i - 1).endUs(), nonWear.get(i).startUs());
            double share = (double) wear.lengthUs()
                    / (nonWear.get(i - 1).lengthUs() + nonWear.get(i).lengthUs());
            boolean brief = (wear.lengthUs() < 6 * Micros.HOUR && share < 0.3)
                    || (wear.lengthUs() < 3 * Micros.HOUR && share < 0.8);
            if (brief && movingUs(windows, wear) < LONGEST_HANDLING_US) {
                all.add(wear);
            }
        }
        return Intervals.union(all);
    }

    private static long movingUs(List<Window> windows, Interval span) {
        return Window.LENGTH_US
                * windows.stream()
                        .filter(window ->
                                span.contains(window.startUs) && window.largestDeviation() >= STILL_DEVIATION_G)
                        .count();
    }

    private static long floor(long timeUs) {
        return timeUs - Math.floorMod(timeUs, BLOCK_US);
    }
}
