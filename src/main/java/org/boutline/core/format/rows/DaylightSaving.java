package org.boutline.core.format.rows;

import java.time.ZoneId;
import java.time.zone.ZoneOffsetTransition;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.time.Micros;

/**
 * Turns the times of a wall clock, which repeats an hour in autumn and skips one in spring, into those of a clock that
 * keeps its first offset. A jump counts only if some zone changed its clocks at just that time.
 */
final class DaylightSaving {
    private static final long NONE = Long.MIN_VALUE;

    /** A spring jump looks like any gap, so the rows on both sides must be this near to it. */
    private static final long NEAR_US = Micros.MINUTE;

    private final SignalOutput out;
    private final Map<Long, Optional<ZoneOffsetTransition>> changesByHour = new HashMap<>();
    private long previousUs = NONE;
    private long beforePreviousUs = NONE;
    private long shiftUs;

    /** What the previous row added to the shift, which this row may still prove to be a wrong stamp. */
    private long unconfirmedUs;

    DaylightSaving(SignalOutput out) {
        this.out = out;
    }

    long steadyUs(long wallUs) {
        long changeUs = 0;
        if (unconfirmedUs == 0) {
            changeUs = beforePreviousUs == NONE || Math.abs(wallUs - previousUs) < NEAR_US ? 0 : changeAt(wallUs);
        } else if (Math.abs(wallUs - beforePreviousUs) < Math.abs(wallUs - previousUs)) {
            shiftUs -= unconfirmedUs;
        } else {
            out.warn("Its times " + (unconfirmedUs > 0 ? "repeat" : "skip")
                    + " the hour of a daylight saving change, at " + Micros.toWallClock(previousUs)
                    + ". All rows were kept, and the clock goes on as it began.");
        }
        unconfirmedUs = changeUs;
        shiftUs += changeUs;
        beforePreviousUs = previousUs;
        previousUs = wallUs;
        return wallUs + shiftUs;
    }

    private long changeAt(long wallUs) {
        if (wallUs < Math.min(previousUs, beforePreviousUs) - NEAR_US && previousUs - wallUs <= Micros.HOUR) {
            boolean repeats =
                    change(wallUs).filter(ZoneOffsetTransition::isOverlap).isPresent()
                            && Math.floorDiv(wallUs, Micros.HOUR) == Math.floorDiv(previousUs, Micros.HOUR);
            return repeats ? Micros.HOUR : 0;
        }
        long overUs = wallUs - previousUs - Micros.HOUR;
        boolean skips = overUs > 0
                && overUs <= NEAR_US
                && previousUs >= beforePreviousUs
                && Math.floorDiv(wallUs, Micros.HOUR) == Math.floorDiv(previousUs, Micros.HOUR) + 2
                && change(wallUs - Micros.HOUR)
                        .filter(ZoneOffsetTransition::isGap)
                        .isPresent();
        return skips ? -Micros.HOUR : 0;
    }

    private Optional<ZoneOffsetTransition> change(long wallUs) {
        return changesByHour.computeIfAbsent(
                Math.floorDiv(wallUs, Micros.HOUR),
                _ -> ZoneId.getAvailableZoneIds().stream()
                        .sorted()
                        .map(zone -> ZoneId.of(zone).getRules().getTransition(Micros.toWallClock(wallUs)))
                        .filter(change ->
                                change != null && change.getDuration().abs().toMinutes() == 60)
                        .findFirst());
    }
}
