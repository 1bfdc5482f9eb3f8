package org.boutline.core.export;

import java.io.OutputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;

/** Writes a table as CSV. */
final class CsvFile {
    private static final DateTimeFormatter SECONDS = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss.", Locale.ROOT);

    private LocalDateTime second = LocalDateTime.MIN;
    private String secondText = "";

    private CsvFile() {}

    static void write(List<Field> fields, ExportTable table, OutputStream out) {
        CsvFile file = new CsvFile();
        try (CsvWriter csv = new CsvWriter(out)) {
            csv.row(fields.stream().map(Field::name).toList());
            table.writeRows(cells -> {
                cells.replaceAll(cell -> cell instanceof LocalDateTime time ? file.text(time) : cell);
                csv.row(cells);
            });
        }
    }

    /** Always with six decimals, so that one pattern parses every row. Most rows share their second with the last. */
    private String text(LocalDateTime time) {
        LocalDateTime whole = time.withNano(0);
        if (!whole.equals(second)) {
            second = whole;
            secondText = SECONDS.format(whole);
        }
        return secondText
                + Integer.toString(1_000_000 + time.get(ChronoField.MICRO_OF_SECOND))
                        .substring(1);
    }
}
