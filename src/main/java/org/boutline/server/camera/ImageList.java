package org.boutline.server.camera;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Images in time order, with their times on the study's timeline.
 *
 * @param cameras the recording that each belongs to
 */
public record ImageList(long[] ids, long[] timesUs, long[] cameras) {
    record Entry(long id, long timeUs, long recordingId) {}

    static ImageList of(Stream<Entry> images) {
        List<Entry> sorted = images.sorted(
                        Comparator.comparingLong(Entry::timeUs).thenComparingLong(Entry::id))
                .toList();
        long[] times = sorted.stream().mapToLong(Entry::timeUs).toArray();
        // Cameras tell time in whole seconds. Two images of one second are set apart, so that each can be stepped to.
        for (int i = 1; i < times.length; i++) {
            times[i] = Math.max(times[i], times[i - 1] + Micros.MILLISECOND);
        }
        return new ImageList(
                sorted.stream().mapToLong(Entry::id).toArray(),
                times,
                sorted.stream().mapToLong(Entry::recordingId).toArray());
    }

    /** The time that they show. An image lasts until the next, or a second if that comes after more than the gap. */
    public List<Interval> spans(long gapUs) {
        return Intervals.union(IntStream.range(0, timesUs.length)
                .mapToObj(i -> new Interval(
                        timesUs[i],
                        i + 1 < timesUs.length && timesUs[i + 1] - timesUs[i] <= gapUs
                                ? timesUs[i + 1]
                                : timesUs[i] + Micros.SECOND))
                .toList());
    }
}
