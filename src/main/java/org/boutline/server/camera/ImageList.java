package org.boutline.server.camera;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.time.Micros;

/** Images in time order, with their times on the study's timeline. */
public record ImageList(long[] ids, long[] timesUs) {
    record Entry(long id, long timeUs) {}

    static ImageList of(Stream<Entry> images) {
        List<Entry> sorted = images.sorted(
                        Comparator.comparingLong(Entry::timeUs).thenComparingLong(Entry::id))
                .toList();
        long[] times = sorted.stream().mapToLong(Entry::timeUs).toArray();
        // Cameras tell time in whole seconds. Two images of one second are set apart, so that each can be stepped to.
        for (int i = 1; i < times.length; i++) {
            times[i] = Math.max(times[i], times[i - 1] + Micros.MILLISECOND);
        }
        return new ImageList(sorted.stream().mapToLong(Entry::id).toArray(), times);
    }
}
