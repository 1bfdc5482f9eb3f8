package org.boutline.core.signal.quality;

import org.boutline.core.signal.Signal;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;

/** Proposes the offset and drift that line one placement's acceleration up with another's of the same subject. */
public sealed interface ClockAlignment {
    /**
     * @param offsetUs to add to the other signal's times, at {@code anchorUs} on its present timeline
     * @param driftPpm zero unless the matches lie at least an hour apart
     * @param confidence from 0 to 1: the mean correlation of the segments that agree, times their share of the matches
     * @param segments how many agree
     */
    record Found(long anchorUs, long offsetUs, double driftPpm, double confidence, int segments)
            implements ClockAlignment {
        /** The corrected clock of a recording of the other signal. */
        public DeviceClock applyTo(DeviceClock clock) {
            long laterUs = anchorUs + Micros.DAY;
            return clock.matching(
                    clock.toDeviceUs(anchorUs),
                    anchorUs + offsetUs,
                    clock.toDeviceUs(laterUs),
                    laterUs + offsetUs + Math.round(Micros.DAY * driftPpm / 1e6));
        }
    }

    /** @param reason fit to show to the user */
    record NotFound(String reason) implements ClockAlignment {}

    /** Searches ten minutes either way. */
    static ClockAlignment propose(Signal reference, Signal other) {
        return propose(reference, other, 10 * Micros.MINUTE);
    }

    /** @param mostLagUs how far to search either way, from half a minute to a day */
    static ClockAlignment propose(Signal reference, Signal other, long mostLagUs) {
        return AlignmentSearch.run(reference, other, Math.clamp(mostLagUs, 30 * Micros.SECOND, Micros.DAY));
    }
}
