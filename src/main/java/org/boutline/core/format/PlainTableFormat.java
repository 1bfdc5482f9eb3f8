package org.boutline.core.format;

import java.util.List;
import java.util.Objects;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;

/** Any table whose columns are recognised or mapped. */
final class PlainTableFormat implements SignalFormat {
    private static final String ID = "table";

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        TableLayout layout = TableLayout.of(file.rows());
        ColumnMapping chosen = hints.mapping();
        List<ColumnMapping> mappings =
                chosen == null || file.rows().isEmpty() ? ColumnGuess.of(layout) : List.of(chosen);
        return mappings.stream()
                .map(mapping ->
                        new Decoder(ID, mapping.kind(), out -> read(file.source(), layout, mapping, hints, out)))
                .toList();
    }

    static void read(Source source, TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        RowClock clock = new TableClocks(source, layout, mapping, hints, out).choose();
        new TableSamples(source, layout, out).read(clock, values(layout, mapping, hints, out));
    }

    static TableSamples.RowValues values(TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        List<Integer> columns = mapping.valueColumns();
        return switch (mapping.kind()) {
            case ACCELERATION ->
                TableSamples.acceleration(
                        columns, units(layout, mapping, hints, out).inG());
            case GYROSCOPE ->
                TableSamples.gyroscope(
                        columns,
                        GyroscopeUnits.parse(layout.unit(columns.getFirst()))
                                .orElse(GyroscopeUnits.DEGREES_PER_SECOND));
            case GPS -> {
                double speed = columns.size() > 2 ? speedInMps(layout.unit(columns.get(2))) : 1;
                TableSamples.RowValues numbers = TableSamples.numbers(columns, 0, 1, 1, speed, 1, 1, 1);
                yield (row, values) -> {
                    numbers.read(row, values);
                    GpsPoints.clean(values);
                    return Numbers.isNumber(row.cell(columns.getFirst()))
                                    || Cells.isMissing(row.cell(columns.getFirst()))
                            ? TableSamples.READ
                            : columns.getFirst();
                };
            }
            case HEART_RATE -> {
                TableSamples.RowValues numbers = TableSamples.numbers(columns, 1, 1);
                // Monitors write 0 while they have no contact.
                yield (row, values) -> numbers.read(row, values) == TableSamples.READ && values[0] > 0
                        ? TableSamples.READ
                        : columns.getFirst();
            }
        };
    }

    /** One of this unit of speed, in m/s, which is also the default. */
    static double speedInMps(String unit) {
        return switch (Cells.key(unit)) {
            case "kmh", "kph" -> 1 / 3.6;
            case "mph" -> 0.44704;
            case "kn", "knots" -> GpsPoints.KNOT_IN_MPS;
            default -> 1;
        };
    }

    private static Units units(TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        Units stated = mapping.units();
        Units hinted = hints.units();
        if (stated != null && hinted != null && stated != hinted) {
            out.warn("The table states " + stated.id() + ", which was used in place of " + hinted.id() + ".");
        }
        if (stated != null || hinted != null) {
            return Objects.requireNonNullElse(stated, hinted);
        }
        double[] magnitudes = layout.data().stream()
                .mapToDouble(row -> Math.sqrt(mapping.valueColumns().stream()
                        .mapToDouble(column -> Math.pow(Numbers.parse(row.cell(column)), 2))
                        .sum()))
                .filter(magnitude -> magnitude > 0)
                .sorted()
                .toArray();
        double median = magnitudes.length == 0 ? 1 : magnitudes[magnitudes.length / 2];
        for (Units units : Units.values()) {
            if (median * units.inG() > 0.6 && median * units.inG() < 2) {
                if (units != Units.G) {
                    out.warn("No units were given. The values were read as " + units.id() + ", judging by gravity.");
                }
                return units;
            }
        }
        out.warn("No units were given, and gravity does not show in the first values. They were read as g.");
        return Units.G;
    }
}
