package org.boutline.server.recording;

import java.time.Instant;
import org.boutline.core.BadInputException;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** What a person may set a clock to. Runs hold clocks from before these limits, so a {@link DeviceClock} cannot check. */
public final class ClockLimits {
    public static final int LEAST_UTC_HOURS = -12;
    public static final int MOST_UTC_HOURS = 14;

    /** As much as a study folder can state. */
    public static final long MOST_OFFSET_SECONDS = 4_000_000_000L;

    /** A device that lost its time starts in 1970, in any zone. */
    private static final Interval YEARS =
            new Interval(-2 * Micros.DAY, Micros.of(Instant.parse("2200-01-01T00:00:00Z")));

    private ClockLimits() {}

    public static void check(Recording recording, DeviceClock chosen) {
        int utcSeconds = chosen.utcOffsetSeconds();
        if (utcSeconds != recording.clock().utcOffsetSeconds()
                && (utcSeconds < LEAST_UTC_HOURS * 3_600
                        || utcSeconds > MOST_UTC_HOURS * 3_600
                        || utcSeconds % (15 * 60) != 0)) {
            throw new BadInputException("“Hours ahead of UTC” must be between -12 and 14, in quarters of an hour,"
                    + " like 2 or 5.5. Give any other difference as the offset.");
        }
        long deviceStartUs = recording.clock().toDeviceUs(recording.startUs);
        if (Math.abs(Micros.toSeconds(chosen.offsetUs())) > MOST_OFFSET_SECONDS
                || !YEARS.contains(chosen.toStudyUs(deviceStartUs))) {
            throw new BadInputException(
                    "This offset would put the recording outside the years 1970 to 2199. It counts in seconds.");
        }
    }
}
