package org.boutline.core.format.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.util.Iterator;
import java.util.concurrent.CancellationException;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Encoding;
import org.boutline.core.format.io.Source;
import org.jspecify.annotations.Nullable;

/** The rows of CSV and its relatives. */
final class TextRows implements RowStream {
    private static final int LONGEST_LINE = 1 << 20;

    private final Source source;
    private final boolean spaced;
    private final CsvReader<CsvRecord> csv;
    private final Iterator<CsvRecord> records;
    private long lastLine;

    TextRows(Source source, Encoding encoding, String head) throws IOException {
        char separator = Separators.detect(head);
        this.source = source;
        this.spaced = separator == Separators.SPACES;
        this.csv = CsvReader.builder()
                .fieldSeparator(spaced || separator == '"' || separator == '#' ? '\u001F' : separator)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                // Trimming takes a slower parser, so it is used only where there are quotes.
                .trimWhitespacesAroundQuotes(
                        head.lines().skip(3).anyMatch(line -> line.contains("\"")) || head.contains(" \""))
                .allowUnclosedQuote(false)
                .skipEmptyLines(false)
                .maxBufferSize(LONGEST_LINE)
                .ofCsvRecord(encoding.open(source));
        this.records = csv.iterator();
    }

    @Override
    public @Nullable Row next() {
        CsvRecord record;
        try {
            if (!records.hasNext()) {
                return null;
            }
            record = records.next();
            // The last line before a cut may end in the middle of a number.
            if (source.cutOff() && !records.hasNext()) {
                return null;
            }
        } catch (CsvParseException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException || cause instanceof CancellationException) {
                    throw (RuntimeException) cause;
                }
            }
            throw new BadInputException(Problem.atRow(
                    source.name(),
                    lastLine + 1,
                    "A quotation mark is out of place, or the line is longer than a million characters. "
                            + "Mend the line, or save the table again as CSV."));
        }
        lastLine = record.getStartingLineNumber();
        if (spaced) {
            return Row.of(lastLine, Separators.splitAtSpaces(record.getField(0)));
        }
        String[] cells = new String[record.getFieldCount()];
        for (int i = 0; i < cells.length; i++) {
            cells[i] = record.getField(i);
        }
        return Row.of(lastLine, cells);
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
