package org.boutline.core.folder;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.CommonColumns;
import org.boutline.core.format.table.NamedTable;

/**
 * A table that says whose each loose file is, and how to read it. It has the columns of a study folder's
 * recordings.csv, but a row needs only its file.
 *
 * @param problems of the rows that were left out
 * @param warnings what stops nothing, such as columns that were not understood
 */
public record FileList(List<Entry> entries, List<Problem> problems, List<Problem> warnings) {
    private static final Column SUBJECT = optional(CommonColumns.SUBJECT);
    private static final Column PLACEMENT = optional(RecordingsTable.PLACEMENT);
    private static final List<Column> COLUMNS = Stream.concat(
                    Stream.of(RecordingsTable.FILE, SUBJECT, PLACEMENT), RecordingsTable.HINT_COLUMNS.stream())
            .toList();

    /** The subject and the placement may be empty. */
    public record Entry(long row, String file, String subject, String placement, ReadHints hints) {}

    /**
     * @param zone of the starts that have no offset
     * @throws BadInputException if it is no such table
     */
    public static FileList read(Path file, String name, ZoneId zone) {
        NamedTable table = NamedTable.read(file, name, COLUMNS);
        if (COLUMNS.stream().filter(table::has).count() < 2) {
            throw new BadInputException(Problem.inFile(
                    name, "It names files, but says nothing of them. Add the columns subject and placement."));
        }
        ProblemList problems = new ProblemList();
        List<Entry> entries = table.map(
                problems,
                row -> new Entry(
                        row.rowNumber(),
                        row.text(RecordingsTable.FILE),
                        row.optionalText(SUBJECT).orElse(""),
                        row.optionalText(PLACEMENT).orElse(""),
                        RecordingsTable.hints(row, zone)));
        return new FileList(
                entries,
                problems.list(),
                Stream.concat(table.warnings().stream(), unused(table)).toList());
    }

    private static Stream<Problem> unused(NamedTable table) {
        List<String> names = table.rows().stream()
                .flatMap(row -> row.extras().keySet().stream())
                .distinct()
                .toList();
        return names.isEmpty()
                ? Stream.empty()
                : Stream.of(Problem.inFile(
                        table.name(),
                        "These columns are not used: " + String.join(", ", names)
                                + ". Those that count are file, subject, placement, start, rate and units."));
    }

    private static Column optional(Column column) {
        return new Column(column.name(), false, column.synonyms());
    }
}
