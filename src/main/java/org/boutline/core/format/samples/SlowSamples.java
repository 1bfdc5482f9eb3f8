package org.boutline.core.format.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boutline.core.time.Micros;

/** Sorts positions and heart rates that come slightly out of order, and spreads those that share a time stamp. */
public final class SlowSamples {
    private record Point(long timeUs, float[] values) {}

    private static final int HELD = 256;
    private static final long SLIGHT_US = 10 * Micros.SECOND;

    /** A logger that writes seldom may swap this many neighbours, over a longer time. */
    private static final int NEIGHBOURS = 2;

    private static final long NEIGHBOURS_US = 5 * Micros.MINUTE;

    private final TimeOrder order;
    private final Consumer<String> warnings;
    private final List<Point> held = new ArrayList<>();

    public SlowSamples(TimeOrder order, Consumer<String> warnings) {
        this.order = order;
        this.warnings = warnings;
    }

    public void add(long timeUs, float[] values) {
        int size = held.size();
        int at = size;
        while (at > 0 && held.get(at - 1).timeUs() > timeUs) {
            at--;
        }
        long lateUs = at == size ? 0 : held.getLast().timeUs() - timeUs;
        if (lateUs > (size - at <= NEIGHBOURS ? NEIGHBOURS_US : SLIGHT_US)) {
            at = size;
        } else if (at < size) {
            warnings.accept("Some times were slightly out of order, and were sorted.");
        }
        // One wrong stamp must not part the rows that share a time.
        if (at == size
                && size >= 2
                && held.get(size - 2).timeUs() == timeUs
                && held.getLast().timeUs() != timeUs) {
            at--;
        }
        held.add(at, new Point(timeUs, values.clone()));
        if (held.size() > HELD) {
            giveFirstStamp();
        }
    }

    public void finish() {
        while (!held.isEmpty()) {
            giveFirstStamp();
        }
    }

    private void giveFirstStamp() {
        long stampUs = held.getFirst().timeUs();
        int count = 1;
        while (count < held.size() && held.get(count).timeUs() == stampUs) {
            count++;
        }
        long nextUs = count < held.size() ? held.get(count).timeUs() - stampUs : 0;
        boolean wholeMinutes = nextUs > 0 && stampUs % Micros.MINUTE == 0 && nextUs % Micros.MINUTE == 0;
        long roomUs = wholeMinutes ? Micros.MINUTE : nextUs > 0 ? Math.min(nextUs, Micros.SECOND) : Micros.SECOND;
        if (count > 1) {
            warnings.accept("Some rows share one time, and were spread evenly over its "
                    + (wholeMinutes ? "minute." : "second."));
        }
        for (int i = 0; i < count; i++) {
            order.add(stampUs + i * roomUs / count, held.get(i).values());
        }
        held.subList(0, count).clear();
    }
}
