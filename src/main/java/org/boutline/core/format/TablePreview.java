package org.boutline.core.format;

import java.util.List;
import org.boutline.core.format.table.Row;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table, for choosing its columns.
 *
 * @param columns their names, or "Column 1" and so on where there is no header
 * @param signature equal for tables with the same columns, to remember a mapping by
 * @param dateTimeColumn the first that holds dates with times, or {@link ColumnMapping#NONE}
 * @param suggestion the columns that were recognised, if any were
 * @param gyroscopeColumns those of x, y and z that are named like a gyroscope's, or none
 * @param recognised the columns of each kind of signal that was recognised
 */
public record TablePreview(
        List<String> columns,
        List<List<String>> rows,
        String signature,
        int dateTimeColumn,
        @Nullable ColumnMapping suggestion,
        List<Integer> gyroscopeColumns,
        List<ColumnMapping> recognised) {
    public TablePreview(
            List<String> columns,
            List<List<String>> rows,
            String signature,
            int dateTimeColumn,
            @Nullable ColumnMapping suggestion) {
        this(
                columns,
                rows,
                signature,
                dateTimeColumn,
                suggestion,
                List.of(),
                suggestion == null ? List.of() : List.of(suggestion));
    }

    public TablePreview suggesting(@Nullable ColumnMapping other) {
        return new TablePreview(columns, rows, signature, dateTimeColumn, other, gyroscopeColumns, recognised);
    }

    /** The gyroscope's columns as the user gave them, or else as they were recognised; empty for none. */
    public List<Integer> gyroscopeColumns(GyroscopeHints hints) {
        List<String> names = hints.columns();
        return names == null
                ? gyroscopeColumns
                : GyroscopeColumns.chosen(TableLayout.headed(new Row(0, columns)), names);
    }
}
