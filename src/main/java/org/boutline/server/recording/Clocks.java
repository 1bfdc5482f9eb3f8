package org.boutline.server.recording;

import java.util.Objects;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;

/**
 * Carries what a person has corrected of a clock from one signal to another. Each result is anchored at its own
 * signal's first sample, as a study folder's columns expect.
 */
final class Clocks {
    private Clocks() {}

    /** For another signal of the same file. Samples that the file has at one moment stay at one moment. */
    static DeviceClock beside(DeviceClock chosen, ReadSignal from, ReadSignal to) {
        return carry(chosen, from, to, stateNoOffset(from.info(), to.info()));
    }

    /**
     * Whether a new reading keeps the offset from UTC that the earlier one had. The zone alone may give another, since a
     * signal has the offset of its file's first signal, and daylight saving may have changed between the two.
     */
    static boolean keepsOffset(SignalInfo before, SignalInfo now) {
        return stateNoOffset(before, now) && Math.abs(now.firstDeviceUs() - before.firstDeviceUs()) < Micros.DAY;
    }

    private static boolean stateNoOffset(SignalInfo one, SignalInfo other) {
        return one.utcOffsetSeconds() == null && other.utcOffsetSeconds() == null;
    }

    private static DeviceClock carry(DeviceClock chosen, ReadSignal from, ReadSignal to, boolean oneWallClock) {
        DeviceClock target = to.clock();
        int apartSeconds =
                oneWallClock ? 0 : target.utcOffsetSeconds() - from.clock().utcOffsetSeconds();
        return new DeviceClock(
                        chosen.utcOffsetSeconds() + apartSeconds,
                        chosen.offsetUs(),
                        chosen.driftPpm(),
                        chosen.anchorDeviceUs() + apartSeconds * Micros.SECOND)
                .anchoredAt(target.anchorDeviceUs());
    }

    /** For another reading of the same signal. */
    static DeviceClock again(DeviceClock chosen, ReadSignal from, ReadSignal to) {
        boolean keepsOffset = keepsOffset(from.info(), to.info());
        DeviceClock carried = carry(chosen, from, to, keepsOffset);
        DeviceClock target = to.clock();
        // Where the file's own offset from UTC is newly understood, it replaces the one that a person had to give.
        boolean newlyStated = from.info().utcOffsetSeconds() == null
                && to.info().utcOffsetSeconds() != null
                && to.reading.hints().start() == null;
        // Times that were all given anew have not drifted from the old ones.
        boolean sameTimes = !newlyStated
                && timedAlike(from.reading.hints(), to.reading.hints())
                && (keepsOffset || from.span().overlaps(to.span()));
        return new DeviceClock(
                newlyStated ? target.utcOffsetSeconds() : carried.utcOffsetSeconds(),
                sameTimes ? carried.offsetUs() : chosen.offsetUs(),
                chosen.driftPpm(),
                target.anchorDeviceUs());
    }

    private static boolean timedAlike(ReadHints one, ReadHints other) {
        return Objects.equals(Timing.of(one).start(), Timing.of(other).start());
    }
}
