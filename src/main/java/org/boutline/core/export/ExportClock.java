package org.boutline.core.export;

import java.time.ZoneId;
import java.util.List;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Writes a subject's instants, shifted, as the clock time of the study's zone and that clock's offset from UTC. */
record ExportClock(ZoneId zone, long shiftUs) {
    static List<Field> fields(String event, ZoneId zone) {
        return List.of(
                new Field(
                        "time",
                        Field.Type.CLOCK_TIME,
                        "",
                        "%s, by the clock in %s. A de-identified export shifts it.".formatted(event, zone)),
                new Field(
                        "utc_offset_min",
                        Field.Type.INTEGER,
                        "min",
                        "How far that clock is ahead of UTC. It tells apart the hour that repeats when clocks go back."));
    }

    void addCells(long atUs, List<@Nullable Object> row) {
        long aheadUs = aheadUs(atUs);
        row.add(Micros.toWallClock(atUs + aheadUs));
        row.add((aheadUs - shiftUs) / Micros.MINUTE);
    }

    /** What is added to an instant to give its exported clock time. */
    long aheadUs(long atUs) {
        return shiftUs
                + Micros.SECOND
                        * zone.getRules()
                                .getOffset(Micros.toInstant(atUs + shiftUs))
                                .getTotalSeconds();
    }
}
