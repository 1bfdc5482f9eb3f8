package org.boutline.core.format.rows;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.Units;
import org.boutline.core.format.UnitsBasis;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.samples.GravityGauge;
import org.boutline.core.format.table.Row;
import org.boutline.core.format.table.Table;
import org.jspecify.annotations.Nullable;

/** Settles the units of a table's acceleration from its first rows. {@link UnitsBasis} checks them on all. */
public record TableUnits(Source source, TableLayout layout, List<Integer> columns, ReadHints hints, SignalOutput out) {
    public static final List<Units> USUAL = List.of(Units.G, Units.METRES_PER_SECOND_SQUARED, Units.MILLI_G);
    private static final int WINDOW_ROWS = 100;
    private static final int MOST_ROWS_SEARCHED = 60_000;

    /** The rows' values in g, by the units that the table states, the user gave, or gravity proves. */
    public TableSamples.RowValues values(@Nullable Units stated) {
        return TableSamples.acceleration(columns, choose(stated, USUAL, Units.G).inG());
    }

    /** @param fallback in which to describe the values if gravity proves none of the candidates */
    public Units choose(@Nullable Units stated, List<Units> candidates, Units fallback) {
        Units hinted = hints.units();
        out.facts().unitsBasis = UnitsBasis.STATED;
        if (stated != null && hinted != null && stated != hinted) {
            GravityGauge gauge = gauge(layout.data(), columns);
            boolean overruled = !gauge.proves(stated.inG()) && gauge.proves(hinted.inG());
            out.warn(
                    overruled
                            ? "The table states " + stated.id() + ", which gravity contradicts, so " + hinted.id()
                                    + " was used."
                            : "The table states " + stated.id() + ", which was used in place of " + hinted.id() + ".");
            return overruled ? hinted : stated;
        }
        if (stated != null || hinted != null) {
            return Objects.requireNonNullElse(stated, hinted);
        }
        Optional<Units> proven =
                proven(gauge(layout.data(), columns), candidates).or(() -> search(candidates));
        out.facts().unitsBasis = proven.isPresent() ? UnitsBasis.GUESSED : UnitsBasis.NONE;
        proven.filter(units -> units != Units.G)
                .ifPresent(units -> out.warn(
                        "No units were given. The values were read as " + units.id() + ", judging by gravity."));
        return proven.orElse(fallback);
    }

    public static GravityGauge gauge(List<Row> rows, List<Integer> columns) {
        return gauge(rows, TableSamples.acceleration(columns, 1));
    }

    public static GravityGauge gauge(List<Row> rows, TableSamples.RowValues reader) {
        float[][] xyz = new float[3][rows.size()];
        float[] values = new float[3];
        int count = 0;
        double[] sizes = rows.stream()
                .mapToDouble(row -> reader.read(row, values) == TableSamples.READ ? size(values) : 0)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        for (Row row : rows) {
            // A row of totals would outweigh all the others.
            if (reader.read(row, values) == TableSamples.READ
                    && sizes.length > 0
                    && size(values) < 10 * sizes[(sizes.length - 1) * 9 / 10]) {
                for (int axis = 0; axis < 3; axis++) {
                    xyz[axis][count] = values[axis];
                }
                count++;
            }
        }
        GravityGauge gauge = new GravityGauge();
        gauge.add(xyz, count, WINDOW_ROWS);
        return gauge;
    }

    private static double size(float[] xyz) {
        return Math.abs(xyz[0]) + Math.abs(xyz[1]) + Math.abs(xyz[2]);
    }

    private Optional<Units> proven(GravityGauge gauge, List<Units> candidates) {
        return possible(candidates)
                .filter(units -> gauge.proves(units.inG()) && (units != Units.MILLI_G || isOnlyMilliG(gauge)))
                .findFirst();
    }

    private Stream<Units> possible(List<Units> candidates) {
        return candidates.stream().filter(units -> units != Units.METRES_PER_SECOND_SQUARED || !holdsWholeNumbers());
    }

    /** Whole m/s² would be too coarse for any sensor, so these are counts. */
    private boolean holdsWholeNumbers() {
        return columns.stream()
                .flatMapToDouble(column -> Arrays.stream(layout.numbers(column)))
                .allMatch(value -> value == Math.rint(value));
    }

    /** About a thousand is also what 1024 counts a g give, and cm/s², and counts whose zero is at 512. */
    private boolean isOnlyMilliG(GravityGauge gauge) {
        return gauge.rests() && Math.abs(gauge.size() - 1000) < 10 && !isAboutAMidpoint(layout, columns);
    }

    public static boolean isAboutAMidpoint(TableLayout layout, List<Integer> columns) {
        return columns.stream()
                .flatMapToDouble(column -> Arrays.stream(layout.numbers(column)))
                .allMatch(value -> value > 300);
    }

    /** A recording may begin with zeros, or with movement that hides gravity. */
    private Optional<Units> search(List<Units> candidates) {
        List<Row> rows = new ArrayList<>();
        try (Table table = TableLayout.open(source)) {
            for (Row row = table.next(); row != null && rows.size() < MOST_ROWS_SEARCHED; row = table.next()) {
                if (row.number() > layout.header().number()) {
                    rows.add(new Row(
                            row.number(), columns.stream().map(row::cell).toList()));
                }
            }
        }
        GravityGauge gauge = gauge(rows, List.of(0, 1, 2));
        return proven(gauge, candidates)
                .or(() -> possible(candidates)
                        .filter(units -> units == Units.G || units == Units.METRES_PER_SECOND_SQUARED)
                        .filter(units -> gauge.isVigorous(units.inG()))
                        .findFirst());
    }
}
