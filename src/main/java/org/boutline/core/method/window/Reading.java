package org.boutline.core.method.window;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;

/** One sample of a slow signal, such as GPS or heart rate, which is used at its own times and not resampled. */
record Reading(long atUs, float[] values) {
    /** Describes each window by its readings whose first channel has a value; null where there are none. */
    static float[][] describeWindows(
            Signal signal, Grid grid, Grid.Range windows, Function<List<Reading>, float[]> describe) {
        NavigableMap<Long, Reading> readings = new TreeMap<>();
        signal.read(
                grid.span(windows.first()).hull(grid.span(windows.end() - 1)),
                batch -> IntStream.range(0, batch.count())
                        .filter(i -> Float.isFinite(batch.channels()[0][i]))
                        .forEach(i -> readings.put(
                                batch.timesUs()[i],
                                new Reading(
                                        batch.timesUs()[i],
                                        Vectors.of(
                                                batch.channels().length, channel -> batch.channels()[channel][i])))));
        return WindowPredictor.read(
                window -> {
                    Interval span = grid.span(window);
                    List<Reading> inside = List.copyOf(
                            readings.subMap(span.startUs(), span.endUs()).values());
                    return inside.isEmpty() ? null : describe.apply(inside);
                },
                windows);
    }
}
