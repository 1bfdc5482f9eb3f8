package org.boutline.core.format;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutline.core.format.table.Cells;
import org.boutline.core.format.table.Row;
import org.boutline.core.signal.SignalKind;

/** Shimmer's Consensys export: a row of names, a row of units, then Unix milliseconds and the enabled sensors. */
final class ShimmerFormat implements SignalFormat {
    private static final Pattern TIME = Pattern.compile("(?i)(.*?)_?Timestamp(?:Sync)?_(?:Formatted)?Unix_CAL");

    /** The wide-range sensor comes first, because the low-noise one clips at 2 g. */
    private static final List<String> SENSORS = List.of("_Accel_WR_", "_Accel_LN_", "_Accel_");

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        Row header = file.findRow(row -> row.cells().stream().anyMatch(TIME.asMatchPredicate()))
                .orElse(null);
        if (header == null) {
            return List.of();
        }
        String timeName = header.cells().stream()
                .filter(TIME.asMatchPredicate())
                .findFirst()
                .orElseThrow();
        String device = TIME.matcher(timeName).replaceFirst("$1");
        List<Integer> columns = SENSORS.stream()
                .map(sensor -> Stream.of("X", "Y", "Z")
                        .map(axis -> header.indexOf(Cells.key(device + sensor + axis + "_CAL")))
                        .toList())
                .filter(found -> !found.contains(-1))
                .findFirst()
                .orElseThrow(() -> file.source()
                        .refusal("This Shimmer export has no calibrated acceleration. "
                                + "Record with an accelerometer enabled, and export calibrated data from Consensys."));
        TableLayout layout = TableLayout.below(header, file.rows());
        ColumnMapping mapping = new ColumnMapping(
                SignalKind.ACCELERATION,
                ColumnMapping.NONE,
                header.cells().indexOf(timeName),
                TimeFormat.MILLISECONDS,
                columns,
                Units.parse(layout.unit(columns.getFirst())).orElse(Units.METRES_PER_SECOND_SQUARED));
        return Decoder.of("shimmer-csv", SignalKind.ACCELERATION, out -> {
            out.facts().setSerial(device.matches("Shimmer_\\p{XDigit}{4}") ? device : "");
            PlainTableFormat.read(file.source(), layout, mapping, hints, out);
        });
    }
}
