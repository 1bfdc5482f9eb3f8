package org.boutline.core.format.table;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.format.io.Source;

/** Finds the row that names a table's columns, below any titles. */
final class Headers {
    private static final int REQUIRED_SCORE = 100;

    private Headers() {}

    /** By which a workbook's sheet is chosen, the best first. */
    static List<Predicate<List<Row>>> sheetTests(List<Column> columns, boolean strict) {
        Predicate<List<Row>> whole = head -> head.stream().anyMatch(row -> NamedTable.isHeader(row, columns));
        return strict
                ? List.of(whole)
                : List.of(
                        whole, head -> head.stream().anyMatch(row -> score(row, columns) > 0), head -> !head.isEmpty());
    }

    /** @param strict whether to refuse one that lacks a required column */
    static Row find(Source source, List<Row> head, List<Column> columns, boolean strict) {
        if (head.isEmpty()) {
            throw source.refusal("The file is empty. Its first row should name the columns: "
                    + names(columns.stream().filter(Column::required)) + ".");
        }
        Row best = strict ? head.getFirst() : firstWide(head);
        long bestScore = 0;
        for (Row row : head) {
            long score = score(row, columns);
            if (score > bestScore) {
                best = row;
                bestScore = score;
            }
        }
        Row header = best;
        if (strict && !NamedTable.isHeader(header, columns)) {
            String missing = names(columns.stream().filter(column -> column.required() && column.indexIn(header) < 0));
            throw new BadInputException(Problem.atRow(
                    source.name(),
                    header.number(),
                    "The header has no column named " + missing + "; it reads "
                            + Cells.quote(String.join(", ", header.cells())) + ". Add or rename the column."));
        }
        return header;
    }

    private static long score(Row row, List<Column> columns) {
        return columns.stream()
                .filter(column -> column.indexIn(row) >= 0)
                .mapToLong(column -> column.required() ? REQUIRED_SCORE : 1)
                .sum();
    }

    /** A title is much narrower than the table under it. */
    private static Row firstWide(List<Row> head) {
        int widest = head.stream().mapToInt(Row::width).max().orElseThrow();
        return head.stream().filter(row -> 2 * row.width() > widest).findFirst().orElseThrow();
    }

    private static String names(Stream<Column> columns) {
        return columns.map(Column::name).collect(Collectors.joining(", "));
    }
}
