package org.boutline.core.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes UTF-8 CSV that a spreadsheet opens without running any of it. Text that begins like a formula gets a leading
 * apostrophe, as does such text behind apostrophes of its own, so that a reader can undo the change exactly.
 *
 * <p>A failure of the stream is thrown as an {@link UncheckedIOException}.
 */
public final class CsvWriter implements AutoCloseable {
    private static final String FORMULA_STARTS = "=+-@\t\r";

    private final de.siegmar.fastcsv.writer.CsvWriter csv;

    public CsvWriter(OutputStream out) {
        csv = de.siegmar.fastcsv.writer.CsvWriter.builder().build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Null, and a number that is not finite, give an empty cell. */
    public void row(@Nullable Object... cells) {
        row(Arrays.asList(cells));
    }

    public void row(List<? extends @Nullable Object> cells) {
        String[] texts = new String[cells.size()];
        Arrays.setAll(texts, i -> text(cells.get(i)));
        csv.writeRecord(texts);
    }

    /** Flushes, and leaves the stream open. */
    @Override
    public void close() {
        try {
            csv.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String text(@Nullable Object cell) {
        return switch (cell) {
            case null -> "";
            case BigDecimal number -> number.toPlainString();
            case Number number -> Double.isFinite(number.doubleValue()) ? plain(number.toString()) : "";
            default -> guarded(cell.toString());
        };
    }

    private static String plain(String number) {
        if (number.indexOf('E') >= 0) {
            return new BigDecimal(number).stripTrailingZeros().toPlainString();
        }
        return number.endsWith(".0") ? number.substring(0, number.length() - 2) : number;
    }

    /** Text that a spreadsheet will not run. */
    public static String guarded(String text) {
        int first = 0;
        while (first < text.length() && text.charAt(first) == '\'') {
            first++;
        }
        return first < text.length() && FORMULA_STARTS.indexOf(text.charAt(first)) >= 0 ? "'" + text : text;
    }
}
