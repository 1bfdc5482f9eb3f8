package org.boutline.core.format.table;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * A date and time as it was written.
 *
 * @param wallUs the reading of the clock, as in {@link Micros#ofWallClock}
 * @param offset from UTC, if the text gave one
 */
public record WallTime(long wallUs, @Nullable ZoneOffset offset) {

    /** @throws DateTimeException with a message for the user, if daylight saving skips or repeats this time */
    public OffsetDateTime in(ZoneId zone) {
        LocalDateTime local = Micros.toWallClock(wallUs);
        if (offset != null) {
            return local.atOffset(offset);
        }
        List<ZoneOffset> valid = zone.getRules().getValidOffsets(local);
        if (valid.size() == 1) {
            return local.atOffset(valid.getFirst());
        }
        throw new DateTimeException(local + (valid.isEmpty() ? " does not exist in " : " occurs twice in ") + zone
                + ", because the clocks changed. Add its offset from UTC, as in " + local
                + zone.getRules().getOffset(local) + ".");
    }
}
