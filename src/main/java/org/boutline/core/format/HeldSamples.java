package org.boutline.core.format;

import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/**
 * Passes samples on, and marks the runs that ActiGraph's software made up: zeros where nothing was recorded, and the
 * last sample repeated through idle sleep.
 */
final class HeldSamples {
    private static final long SHORTEST_ZEROS_US = Micros.SECOND / 2;

    /** A sensor at rest still shows noise within this time. */
    private static final long SHORTEST_SLEEP_US = 10 * Micros.SECOND;

    private final SignalOutput out;
    private final long periodUs;
    private final String zerosReason;
    private float heldX = Float.NaN;
    private float heldY;
    private float heldZ;
    private long firstUs;
    private long lastUs;

    HeldSamples(SignalOutput out, double rateHz, String zerosReason) {
        this.out = out;
        this.periodUs = Micros.ofSeconds(1 / rateHz);
        this.zerosReason = zerosReason;
    }

    void add(long timeUs, float x, float y, float z) {
        if (x != heldX || y != heldY || z != heldZ || timeUs - lastUs > 4 * periodUs) {
            finish();
            heldX = x;
            heldY = y;
            heldZ = z;
            firstUs = timeUs;
        }
        lastUs = timeUs;
        out.add(timeUs, x, y, z);
    }

    void finish() {
        if (lastUs - firstUs < SHORTEST_ZEROS_US) {
            return;
        }
        if (heldX == 0 && heldY == 0 && heldZ == 0) {

            out.markWorthless(new Interval(firstUs, lastUs + periodUs), zerosReason);
            out.warn("Samples of 0, 0, 0 are not measurements, and are treated as a gap.");
        } else if (lastUs - firstUs >= SHORTEST_SLEEP_US) {
            out.markFilled(new Interval(firstUs + periodUs, lastUs + periodUs));
        }
    }
}
