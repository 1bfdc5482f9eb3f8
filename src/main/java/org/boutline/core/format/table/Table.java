package org.boutline.core.format.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.jspecify.annotations.Nullable;

/** The rows of a table as a stream, whatever its encoding, separator or packing. Blank rows are left out. */
public final class Table implements AutoCloseable {
    private static final int HEAD_ROWS = 300;
    private static final int HEAD_BYTES = 1 << 16;
    private static final int MOST_HEAD_CHARACTERS = 4 << 20;

    /** A little more than a spreadsheet has rows. */
    private static final int MOST_BLANK_ROWS = 1_100_000;

    private final Source source;
    private final RowStream rows;
    private final List<Row> head = new ArrayList<>();
    private int given;

    private Table(Source source, RowStream rows) {
        this.source = source;
        this.rows = rows;
    }

    /** Of a workbook, the first visible sheet that has rows. */
    public static Table open(Source source) {
        return open(source, List.of(head -> !head.isEmpty()));
    }

    /** Of a workbook, the first visible sheet whose first rows pass the first of these tests that any sheet passes. */
    public static Table open(Source source, List<Predicate<List<Row>>> wanted) {
        return open(source, Encoding.detect(source.head(HEAD_BYTES)), wanted);
    }

    public static boolean isParquet(Source source) {
        return source.startsWith("PAR1");
    }

    /** Whether cells are parted by a character, which a cell may hold by mistake. */
    public boolean isText() {
        return rows instanceof TextRows;
    }

    /** @param wanted picks a workbook's sheet by its first rows; if it picks none, the first is read */
    static Table open(Source source, Encoding encoding, List<Predicate<List<Row>>> wanted) {
        try {
            Table table = new Table(
                    source,
                    source.isZip()
                            ? new SheetRows(source)
                            : isParquet(source) ? new ParquetRows(source) : textRows(source, encoding));
            try {
                table.start(wanted);
                return table;
            } catch (RuntimeException e) {
                table.close();
                throw e;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The first rows, for finding the header. {@link #next} gives them too. */
    public List<Row> head() {
        return Collections.unmodifiableList(head);
    }

    /** Null at the end. */
    public @Nullable Row next() {
        return given < head.size() ? head.get(given++) : read();
    }

    @Override
    public void close() {
        try {
            rows.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Whether the start of a file is text, with at most the stray control characters that devices pad with. */
    public static boolean isText(String head) {
        long controls = head.chars()
                .filter(c -> c > 0 && c < ' ' && !Character.isWhitespace(c))
                .count();
        return controls <= 1 + head.length() / 100 && !head.startsWith("\0");
    }

    private static RowStream textRows(Source source, Encoding encoding) throws IOException {
        if (source.startsWith("\u00D0\u00CF\u0011\u00E0")) {
            throw source.refusal("This is an old Excel file (.xls) or has a password. Save it as xlsx or CSV.");
        }
        String text = encoding.decode(source.head(HEAD_BYTES));
        if (!isText(text)) {
            throw source.refusal("This is not a table. Save it as CSV or xlsx.");
        }
        return new TextRows(source, encoding, text);
    }

    private void start(List<Predicate<List<Row>>> wanted) {
        if (rows instanceof SheetRows sheets && sheets.sheetCount() > 0) {
            for (Predicate<List<Row>> test : sheets.sheetCount() > 1 ? wanted : List.<Predicate<List<Row>>>of()) {
                for (int sheet = 0; sheet < sheets.sheetCount(); sheet++) {
                    sheets.select(sheet);
                    readHead();
                    if (test.test(head)) {
                        return;
                    }
                }
            }
            sheets.select(0);
        }
        readHead();
    }

    private void readHead() {
        head.clear();
        for (long characters = 0; head.size() < HEAD_ROWS && characters < MOST_HEAD_CHARACTERS; ) {
            Row row = read();
            if (row == null) {
                return;
            }
            if (!head.isEmpty() || !row.cell(0).toLowerCase(Locale.ROOT).matches("sep=.?")) {
                head.add(row);
                characters += row.cells().stream()
                        .mapToLong(cell -> cell.length() + 8)
                        .sum();
            }
        }
    }

    private @Nullable Row read() {
        try {
            for (int blank = 0; blank < MOST_BLANK_ROWS; blank++) {
                Row row = rows.next();
                if (row == null || (row.width() > 0 && !row.cell(0).startsWith("```"))) {
                    return row;
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw source.refusal("It has more than a million empty rows in a row. Delete them.");
    }
}
