package org.boutline.e2e;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Wall times of repeated work. Safe for many threads. */
final class Stopwatch {
    private final List<Double> millis = Collections.synchronizedList(new ArrayList<>());

    static double seconds(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e9;
    }

    void time(Runnable work) {
        add(1_000 * seconds(work));
    }

    void add(double ms) {
        millis.add(ms);
    }

    double percentile(int percent) {
        List<Double> sorted = millis.stream().sorted().toList();
        return sorted.get(Math.min(sorted.size() - 1, sorted.size() * percent / 100));
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "median %.1f ms, 95th percentile %.1f ms (%d times)",
                percentile(50),
                percentile(95),
                millis.size());
    }
}
