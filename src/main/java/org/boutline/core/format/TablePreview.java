package org.boutline.core.format;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The start of a table, for choosing its columns.
 *
 * @param columns their names, or "Column 1" and so on where there is no header
 * @param signature equal for tables with the same columns, to remember a mapping by
 * @param dateTimeColumn the first that holds dates with times, or {@link ColumnMapping#NONE}
 * @param suggestion the columns that were recognised, if any were
 */
public record TablePreview(
        List<String> columns,
        List<List<String>> rows,
        String signature,
        int dateTimeColumn,
        @Nullable ColumnMapping suggestion) {}
