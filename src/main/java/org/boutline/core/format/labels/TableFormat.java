package org.boutline.core.format.labels;

import java.util.List;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.NamedRow;
import org.boutline.core.format.table.NamedTable;
import org.boutline.core.format.table.Row;
import org.boutline.core.time.Micros;

/** A label format that is a table, known by its required columns. */
interface TableFormat extends LabelFormat {
    List<Column> columns();

    @Override
    default boolean recognises(String text, List<Row> head) {
        return hasHeaderIn(head);
    }

    default boolean hasHeaderIn(List<Row> head) {
        return head.stream().anyMatch(row -> NamedTable.isHeader(row, columns()));
    }

    static String place(NamedRow row) {
        return "row " + row.rowNumber();
    }

    static long clockUs(NamedRow row, Column column, LabelOutput out) {
        return Micros.of(row.time(column, out.zone()).toInstant());
    }

    /** Seconds from the start, or since 1970. */
    static long secondsUs(NamedRow row, Column column, LabelOutput out) {
        double seconds = row.number(column)
                .orElseThrow(
                        () -> row.refusal("The " + column.name() + " has no value. Fill it in, or delete the row."));
        return LabelOutput.unixUs(seconds).orElseGet(() -> out.relativeUs(seconds));
    }
}
