package org.boutline.core.format;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.signal.SignalKind;

/** Any table whose columns are recognised or mapped. */
final class PlainTableFormat implements SignalFormat {
    private static final String ID = "table";
    private static final int FEWEST_TO_JUDGE = 50;

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        if (file.rows().isEmpty()) {
            return List.of();
        }
        TableLayout layout = TableLayout.of(file.rows());
        TableContents contents = new TableContents(file.source().name(), layout, hints);
        List<ColumnMapping> mappings = contents.mappings();
        List<Decoder> decoders = new ArrayList<>();
        for (ColumnMapping mapping : mappings) {
            decoders.add(
                    new Decoder(ID, mapping.kind(), out -> read(file.source(), layout, mapping, mappings, hints, out)));
        }
        if (!decoders.isEmpty() && mappings.getLast().kind() != SignalKind.GYROSCOPE) {
            contents.unusableColumn()
                    .ifPresent(name -> decoders.add(Decoder.refusing(
                            ID,
                            SignalKind.GYROSCOPE,
                            file.source(),
                            "The gyroscope's column " + Cells.quote(name) + " is not in the table, or has another use."
                                    + " Give three columns of its own, by their names or their numbers from 1.")));
        }
        return decoders;
    }

    /** @param all the mappings of all the table's signals, this one among them */
    static void read(
            Source source,
            TableLayout layout,
            ColumnMapping mapping,
            List<ColumnMapping> all,
            ReadHints hints,
            SignalOutput out) {
        read(source, layout, mapping, all, hints, new TableClocks(source, layout, mapping, hints, out)::choose, out);
    }

    static void read(
            Source source,
            TableLayout layout,
            ColumnMapping mapping,
            List<ColumnMapping> all,
            ReadHints hints,
            Supplier<RowClock> clocks,
            SignalOutput out) {
        if (mapping.kind() == SignalKind.GYROSCOPE) {
            ColumnMapping main = all.getFirst();
            List<Integer> acceleration = main.kind() == SignalKind.ACCELERATION ? main.valueColumns() : List.of();
            new GyroscopeTable(source, layout, mapping.valueColumns(), acceleration)
                    .read(clocks, hints.gyroscope(), out);
        } else {
            new TableSamples(source, layout, out).read(clocks.get(), values(layout, mapping, hints, out));
        }
    }

    private static TableSamples.RowValues values(
            TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        List<Integer> columns = mapping.valueColumns();
        return switch (mapping.kind()) {
            case ACCELERATION ->
                TableSamples.acceleration(
                        columns, units(layout, mapping, hints, out).inG());
            case GYROSCOPE -> throw new IllegalArgumentException("A gyroscope is read by GyroscopeTable");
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
        if (swingsAboutZero(layout, mapping, magnitudes)) {
            out.warn("The first values swing about zero, as a gyroscope's do. If this is a gyroscope, say so when you"
                    + " describe the table or read it again, or give its units (deg/s or rad/s) in recordings.csv.");
        }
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

    /** Gravity keeps either its direction or, while the device tumbles, its size. */
    private static boolean swingsAboutZero(TableLayout layout, ColumnMapping mapping, double[] sortedMagnitudes) {
        if (sortedMagnitudes.length < FEWEST_TO_JUDGE || !ColumnGuess.isBare(layout, mapping)) {
            return false;
        }
        double median = sortedMagnitudes[sortedMagnitudes.length / 2];
        double steady = Math.sqrt(mapping.valueColumns().stream()
                .mapToDouble(column ->
                        Math.pow(Arrays.stream(layout.numbers(column)).average().orElse(0), 2))
                .sum());
        return steady < median / 2 && sortedMagnitudes[sortedMagnitudes.length / 10] < 0.8 * median;
    }
}
