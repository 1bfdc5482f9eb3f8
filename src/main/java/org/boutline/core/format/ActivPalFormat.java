package org.boutline.core.format;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.format.table.TimeReader;
import org.boutline.core.signal.SignalKind;

/** activPAL's raw export: spreadsheet days, then x, y and z as 8-bit counts at a range of 2 g. */
final class ActivPalFormat implements SignalFormat {
    private static final int ZERO_COUNT = 127;
    private static final float COUNTS_PER_G = 64;

    @Override
    public List<Decoder> recognise(Probe file, ReadHints hints) {
        if (file.findRow(row -> row.cells().stream().anyMatch(cell -> cell.startsWith("ActivityCode")))
                .isPresent()) {
            throw file.source()
                    .refusal("This file holds activPAL's events, and Boutline needs raw acceleration. "
                            + "Export the uncompressed acceleration data as CSV.");
        }
        TableLayout layout = TableLayout.of(file.rows());
        if (layout.width() != 4 || !TableClocks.looksLikeSpreadsheetDays(layout.numbers(0)) || !holdsCounts(layout)) {
            return List.of();
        }
        TableSamples.RowValues counts = TableSamples.acceleration(List.of(1, 2, 3), 1);
        return Decoder.of("activpal-csv", SignalKind.ACCELERATION, out -> {
            out.facts().setRangeG(2);
            // Ten decimals of a day are 9 microseconds, and the device's times are whole milliseconds.
            RowClock clock = RowClock.numeric(0, days -> Math.round(TimeReader.ofSpreadsheetDays(days) / 1e3) * 1000);
            new TableSamples(file.source(), layout, out).read(clock, (row, values) -> {
                int result = counts.read(row, values);
                for (int axis = 0; axis < 3; axis++) {
                    values[axis] = (values[axis] - ZERO_COUNT) / COUNTS_PER_G;
                }
                return result;
            });
        });
    }

    private static boolean holdsCounts(TableLayout layout) {
        return IntStream.rangeClosed(1, 3)
                .mapToObj(layout::numbers)
                .flatMapToDouble(Arrays::stream)
                .allMatch(count -> count >= 0 && count <= 255 && count == Math.rint(count));
    }
}
