package org.boutline.core.format.rows;

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.util.Objects;
import java.util.function.DoubleToLongFunction;
import java.util.function.Function;
import org.boutline.core.format.HeaderFacts;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.format.table.WallTime;
import org.boutline.core.time.Micros;

/** Gives each row of a signal table its time on the device's clock. */
@FunctionalInterface
public interface RowClock {
    /**
     * The time of one row.
     *
     * @param index of the row among the data rows
     * @throws DateTimeException if the row has no readable time
     */
    long timeUs(Row row, long index);

    static RowClock even(long startUs, double rateHz) {
        return (_, index) -> startUs + Math.round(index * 1e6 / rateHz);
    }

    /** A column of numbers, which a function turns into microseconds. */
    static RowClock numeric(int column, DoubleToLongFunction toUs) {
        return (row, _) -> {
            double value = Numbers.parse(row.cell(column));
            long timeUs = toUs.applyAsLong(value);
            if (Double.isNaN(value) || Math.abs((double) timeUs) > 200 * 365.0 * Micros.DAY) {
                throw new DateTimeException(Cells.quote(row.cell(column)) + " is not a time like the others.");
            }
            return timeUs;
        };
    }

    /** Like {@link #written}, for a table that may have been timed by a clock that follows daylight saving. */
    static RowClock ofWall(Function<Row, String> text, DateOrder order, SignalOutput out) {
        RowClock written = written(text, order, out.facts());
        DaylightSaving saving = new DaylightSaving(out);
        return (row, index) -> {
            long timeUs = written.timeUs(row, index);
            return out.facts().utcOffsetSeconds == null ? saving.steadyUs(timeUs) : timeUs;
        };
    }

    /** Dates with times. The first offset from UTC that they state becomes the clock's, and stays so. */
    static RowClock written(Function<Row, String> text, DateOrder order, HeaderFacts facts) {
        TimeReader reader = new TimeReader(order);
        return (row, _) -> {
            WallTime time = reader.read(text.apply(row));
            ZoneOffset offset = time.offset();
            if (offset == null) {
                return time.wallUs();
            }
            int fixed = Objects.requireNonNullElse(facts.utcOffsetSeconds, offset.getTotalSeconds());
            facts.utcOffsetSeconds = fixed;
            return time.wallUs() + (fixed - offset.getTotalSeconds()) * Micros.SECOND;
        };
    }
}
