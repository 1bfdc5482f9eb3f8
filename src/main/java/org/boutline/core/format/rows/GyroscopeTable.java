package org.boutline.core.format.rows;

import java.time.DateTimeException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.boutline.core.format.GyroscopeColumns;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;

/**
 * The gyroscope of a table, in units that it states, that the user gave, or that its acceleration proves.
 *
 * @param acceleration the columns of the same rows' acceleration; empty if there is none
 */
public record GyroscopeTable(Source source, TableLayout layout, List<Integer> columns, List<Integer> acceleration) {
    /** @param clocks each gives the times of one pass over the rows */
    public void read(Supplier<RowClock> clocks, GyroscopeHints hints, SignalOutput out) {
        GyroscopeUnits units = units(clocks, hints, out);
        new TableSamples(source, layout, out).read(clocks.get(), TableSamples.gyroscope(columns, units));
    }

    private GyroscopeUnits units(Supplier<RowClock> clocks, GyroscopeHints hints, SignalOutput out) {
        List<GyroscopeUnits> stated = columns.stream()
                .flatMap(column -> GyroscopeColumns.statedUnits(layout, column).stream())
                .distinct()
                .toList();
        GyroscopeUnits hinted = hints.units();
        if (stated.size() > 1) {
            throw source.refusal("Its gyroscope columns state different units. Give all three the same.");
        }
        if (!stated.isEmpty()) {
            if (hinted != null && hinted != stated.getFirst()) {
                out.warn("The table states " + stated.getFirst().id() + ", which was used in place of " + hinted.id()
                        + ".");
            }
            return stated.getFirst();
        }
        if (hinted != null) {
            return hinted;
        }
        GyroscopeUnits judged = judge(clocks)
                .orElseThrow(() -> source.refusal("The units of its gyroscope (" + names() + ") are not stated"
                        + (acceleration.isEmpty() ? "" : ", and the way that gravity turns does not prove them")
                        + ". Choose deg/s or rad/s when you describe the table or read it again, write them under"
                        + " gyroscope_units in recordings.csv, or name the columns like \"gyro x (deg/s)\"."));
        out.warn("No units were given. The values were read as " + judged.id()
                + ", judging by how fast gravity turns in the acceleration.");
        return judged;
    }

    private Optional<GyroscopeUnits> judge(Supplier<RowClock> clocks) {
        if (acceleration.isEmpty() || layout.data().isEmpty()) {
            return Optional.empty();
        }
        RowClock clock = clocks.get();
        TableSamples.RowValues linear = TableSamples.numbers(acceleration, 3, 1, 1, 1);
        TableSamples.RowValues angular = TableSamples.numbers(columns, 3, 1, 1, 1);
        float[] gravity = new float[3];
        float[] turning = new float[3];
        GravityTurns turns = new GravityTurns();
        long index = 0;
        try (Table table = TableLayout.open(source)) {
            for (Row row = table.next(); row != null && !turns.hasAmpleEvidence(); row = table.next()) {
                if (row.number() < layout.data().getFirst().number()) {
                    continue;
                }
                if (linear.read(row, gravity) == TableSamples.READ && angular.read(row, turning) == TableSamples.READ) {
                    timeOf(clock, row, index).ifPresent(timeUs -> turns.add(timeUs, gravity, turning));
                }
                index++;
            }
        }
        return turns.units();
    }

    /** A row without a time is reported when the samples are read. */
    private static Optional<Long> timeOf(RowClock clock, Row row, long index) {
        try {
            return Optional.of(clock.timeUs(row, index));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private String names() {
        return "columns "
                + String.join(
                        ", ",
                        columns.stream()
                                .map(column ->
                                        layout.hasHeader() ? layout.header().cell(column) : String.valueOf(column + 1))
                                .toList());
    }
}
