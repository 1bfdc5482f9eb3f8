package org.boutline.core.format;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.boutline.core.format.table.DateOrder;
import org.boutline.core.format.table.Numbers;
import org.boutline.core.format.table.Row;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;

/** Axivity's CSV export: no header; the device's time, x, y and z in g, then any gyroscope and magnetometer. */
final class OmGuiCsvFormat implements SignalFormat {
    private static final Pattern TIME =
            Pattern.compile("\\d{4}-\\d\\d-\\d\\d \\d\\d:\\d\\d:\\d\\d\\.\\d{3}|\\d{10}\\.\\d{3,4}");

    /** The finest resolution that the devices are set to. */
    private static final int COUNTS_PER_G = 16_384;

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        List<Row> rows = file.rows();
        TableLayout layout = TableLayout.headless(rows);
        if (rows.isEmpty()
                || !Set.of(4, 7, 10).contains(layout.width())
                || !TIME.matcher(rows.getFirst().cell(0)).matches()
                || (layout.width() == 4 && !holdsCounts(layout))) {
            return List.of();
        }
        return Decoder.of("omgui-csv", SignalKind.ACCELERATION, out -> {
            RowClock clock = Numbers.isNumber(rows.getFirst().cell(0))
                    ? RowClock.numeric(0, Micros::ofSeconds)
                    : RowClock.written(row -> row.cell(0), DateOrder.UNKNOWN, out.facts());
            new TableSamples(file.source(), layout, out).read(clock, TableSamples.acceleration(List.of(1, 2, 3), 1));
        });
    }

    /** Tells the export from other tables of that shape, whose seconds since 1970 are in UTC. */
    private static boolean holdsCounts(TableLayout layout) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(layout::numbers)
                .flatMapToDouble(Arrays::stream)
                .allMatch(g -> Math.abs(g) <= 16 && Math.abs(g * COUNTS_PER_G - Math.rint(g * COUNTS_PER_G)) < 0.02);
    }
}
