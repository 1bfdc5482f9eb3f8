package org.boutline.core.export;

import java.time.ZoneId;
import java.util.List;
import org.boutline.core.time.Micros;
import org.boutline.core.time.SteadyClock;
import org.jspecify.annotations.Nullable;

/** Writes a subject's instants, shifted, as the clock time of the study's zone and that clock's offset from UTC. */
record ExportClock(ZoneId zone, long shiftUs, @Nullable SteadyClock steady) {
    static ExportClock of(ExportedSubject subject, ZoneId zone) {
        return new ExportClock(zone, subject.shiftUs(), subject.steadyClock());
    }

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
                        "How far that clock is ahead of UTC. It tells apart the hour that repeats when clocks go back. A de-identified export has 0."));
    }

    void addCells(long atUs, List<@Nullable Object> row) {
        long aheadUs = aheadUs(atUs);
        row.add(Micros.toWallClock(atUs + aheadUs));
        row.add(steady == null ? (aheadUs - shiftUs) / Micros.MINUTE : 0L);
    }

    /** What is added to an instant to give its exported clock time. */
    long aheadUs(long atUs) {
        if (steady != null) {
            return shiftUs + steady.aheadUs(atUs);
        }
        return shiftUs
                + Micros.SECOND
                        * zone.getRules()
                                .getOffset(Micros.toInstant(atUs + shiftUs))
                                .getTotalSeconds();
    }

    /** The same for the grid of epochs. That goes on through a zone's changes, but must not show how a steady clock was set. */
    long gridAheadUs(long firstUs, long atUs) {
        return aheadUs(steady == null ? firstUs : atUs);
    }
}
