package org.boutline.core.format.rows;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.boutline.core.format.ColumnGuess;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.Decoder;
import org.boutline.core.format.Probe;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFormat;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.TableLayout;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.samples.GravityGauge;
import org.boutline.core.format.table.Cells;
import org.boutline.core.signal.SignalKind;

/** Any table whose columns are recognised or mapped. */
public final class PlainTableFormat implements SignalFormat {
    public static final String ID = "table";

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        if (file.rows().isEmpty()) {
            return List.of();
        }
        TableLayout layout = file.layout();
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
    public static void read(
            Source source,
            TableLayout layout,
            ColumnMapping mapping,
            List<ColumnMapping> all,
            ReadHints hints,
            SignalOutput out) {
        read(source, layout, mapping, all, hints, new TableClocks(source, layout, mapping, hints, out)::choose, out);
    }

    public static void read(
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
            new TableSamples(source, layout, out).read(clocks.get(), values(source, layout, mapping, hints, out));
        }
    }

    private static TableSamples.RowValues values(
            Source source, TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        List<Integer> columns = mapping.valueColumns();
        return switch (mapping.kind()) {
            case ACCELERATION -> {
                warnOfGyroscope(layout, mapping, hints, out);
                yield new TableUnits(source, layout, columns, hints, out).values(mapping.units());
            }
            case GYROSCOPE -> throw new IllegalArgumentException("A gyroscope is read by GyroscopeTable");
            case GPS -> GpsColumns.of(layout, columns, "m/s");
            case HEART_RATE -> {
                TableSamples.RowValues numbers = TableSamples.numbers(columns, 1, 1);
                // Monitors write 0 while they have no contact.
                yield (row, values) -> numbers.read(row, values) == TableSamples.READ && values[0] > 0
                        ? TableSamples.READ
                        : columns.getFirst();
            }
        };
    }

    private static void warnOfGyroscope(TableLayout layout, ColumnMapping mapping, ReadHints hints, SignalOutput out) {
        GravityGauge gauge = TableUnits.gauge(layout.data(), mapping.valueColumns());
        if (hints.units() == null
                && ColumnGuess.isBare(layout, mapping)
                && gauge.size() > 0
                && !gauge.rests()
                && gauge.swingsAboutZero()) {
            out.warn("The first values swing about zero, as a gyroscope's do. If this is a gyroscope, say so when you"
                    + " describe the table or read it again, or give its units (deg/s or rad/s) in recordings.csv.");
        }
    }
}
