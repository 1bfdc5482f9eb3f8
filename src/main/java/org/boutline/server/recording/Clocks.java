package org.boutline.server.recording;

import java.util.Objects;
import org.boutline.core.format.ReadHints;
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
        DeviceClock target = to.clock();
        int apartSeconds = target.utcOffsetSeconds() - from.clock().utcOffsetSeconds();
        return new DeviceClock(
                        chosen.utcOffsetSeconds() + apartSeconds,
                        chosen.offsetUs(),
                        chosen.driftPpm(),
                        chosen.anchorDeviceUs() + apartSeconds * Micros.SECOND)
                .anchoredAt(target.anchorDeviceUs());
    }

    /** For another reading of the same signal. */
    static DeviceClock again(DeviceClock chosen, ReadSignal from, ReadSignal to) {
        DeviceClock carried = beside(chosen, from, to);
        DeviceClock target = to.clock();
        // Where the file's own offset from UTC is newly understood, it replaces the one that a person had to give.
        boolean newlyStated = from.info().utcOffsetSeconds() == null
                && to.info().utcOffsetSeconds() != null
                && to.reading.hints().start() == null;
        // Times that were all given anew have not drifted from the old ones.
        boolean sameTimes = !newlyStated
                && timedAlike(from.reading.hints(), to.reading.hints())
                && from.clock().toStudy(from.deviceSpan()).overlaps(target.toStudy(to.deviceSpan()));
        return new DeviceClock(
                newlyStated ? target.utcOffsetSeconds() : carried.utcOffsetSeconds(),
                sameTimes ? carried.offsetUs() : chosen.offsetUs(),
                chosen.driftPpm(),
                target.anchorDeviceUs());
    }

    private static boolean timedAlike(ReadHints one, ReadHints other) {
        return Objects.equals(one.start(), other.start());
    }
}
