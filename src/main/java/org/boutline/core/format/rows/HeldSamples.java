package org.boutline.core.format.rows;

import java.util.Arrays;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * Passes samples on, but for the runs that software made up: zeros where nothing was recorded, and the last sample
 * repeated through idle sleep.
 */
public final class HeldSamples {
    private static final long SHORTEST_ZEROS_US = Micros.SECOND / 2;

    /** Published data sets pad brief dropouts with zeros, and a gap at each would cut their bouts into pieces. */
    private static final long SHORTEST_ZEROS_OF_ANY_DEVICE_US = 2 * Micros.SECOND;

    /** A sensor at rest still shows noise within this time. */
    private static final long SHORTEST_SLEEP_US = 10 * Micros.SECOND;

    private static final long LONGEST_STEP_US = Micros.SECOND;
    private static final long NEVER = Long.MAX_VALUE;

    private final SignalOutput out;
    private final String zerosReason;
    private final long shortestZerosUs;
    private final long shortestSleepUs;

    /** The times of the run's samples that are not given out yet, until it is long enough to be made up. */
    private long[] waitingUs = new long[64];

    private int waiting;
    private long count;
    private float heldX = Float.NaN;
    private float heldY;
    private float heldZ;
    private long firstUs;
    private long lastUs;

    private HeldSamples(SignalOutput out, String zerosReason, long shortestZerosUs, long shortestSleepUs) {
        this.shortestZerosUs = shortestZerosUs;
        this.out = out;
        this.zerosReason = zerosReason;
        this.shortestSleepUs = shortestSleepUs;
    }

    public static HeldSamples ofActiGraph(SignalOutput out, String zerosReason) {
        return new HeldSamples(out, zerosReason, SHORTEST_ZEROS_US, SHORTEST_SLEEP_US);
    }

    /** A coarse sensor does repeat itself for long, so in other files only zeros are made up. */
    public static HeldSamples ofAnyDevice(SignalOutput out) {
        return new HeldSamples(out, "The table holds zeros, not measurements", SHORTEST_ZEROS_OF_ANY_DEVICE_US, NEVER);
    }

    public void add(long timeUs, float x, float y, float z) {
        if (count == 0 && shortestSleepUs == NEVER && (x != 0 || y != 0 || z != 0)) {
            out.add(timeUs, x, y, z);
            return;
        }
        if (count == 0
                || x != heldX
                || y != heldY
                || z != heldZ
                || timeUs <= lastUs
                || timeUs - lastUs > LONGEST_STEP_US) {
            finish();
            heldX = x;
            heldY = y;
            heldZ = z;
            firstUs = timeUs;
        }
        lastUs = timeUs;
        count++;
        if (!isZero() && count == 1) {
            out.add(timeUs, x, y, z);
            count = shortestSleepUs == NEVER ? 0 : 1;
        } else if (!isMadeUp()) {
            waitingUs = waiting < waitingUs.length ? waitingUs : Arrays.copyOf(waitingUs, 2 * waiting);
            waitingUs[waiting++] = timeUs;
        }
    }

    public void finish() {
        if (count > 1 && isMadeUp()) {
            leaveOutRun();
        } else {
            if (waiting > 1 && isZero() && lastUs - firstUs >= SHORTEST_ZEROS_US) {
                out.warn(
                        "It has runs of 0, 0, 0 of under two seconds, which were kept as samples. If they are dropouts, empty those cells.");
            }
            for (int i = 0; i < waiting; i++) {
                out.add(waitingUs[i], heldX, heldY, heldZ);
            }
        }
        waiting = 0;
        count = 0;
    }

    private void leaveOutRun() {
        long periodUs = Math.round((double) (lastUs - firstUs) / (count - 1));
        if (isZero()) {
            out.leaveOut("Samples of 0, 0, 0", count);
            out.markWorthless(new Interval(firstUs, lastUs + periodUs), zerosReason);
            out.warn("Samples of 0, 0, 0 are not measurements, and are treated as a gap.");
        } else {
            out.leaveOut("Copies of the last sample, written during idle sleep", count - 1);
            out.markFilled(new Interval(firstUs + periodUs, lastUs + periodUs));
        }
    }

    private boolean isZero() {
        return heldX == 0 && heldY == 0 && heldZ == 0;
    }

    private boolean isMadeUp() {
        return lastUs - firstUs >= (isZero() ? shortestZerosUs : shortestSleepUs);
    }
}
