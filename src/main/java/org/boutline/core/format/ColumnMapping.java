package org.boutline.core.format;

import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/**
 * Which columns of a table hold what. Columns count from 0, and {@link #NONE} stands for no column.
 *
 * @param dateColumn for tables that keep the date apart from the time of day
 * @param valueColumns one for each of the kind's channels, in their order; GPS needs only the first two
 * @param units of acceleration; if null, those of the hints, or else judged from the values
 */
public record ColumnMapping(
        SignalKind kind,
        int dateColumn,
        int timeColumn,
        TimeFormat timeFormat,
        List<Integer> valueColumns,
        @Nullable Units units) {
    public static final int NONE = -1;

    public ColumnMapping {
        valueColumns = List.copyOf(valueColumns);
        List<String> needed = kind.channels().subList(0, neededChannels(kind));
        long chosen = valueColumns.stream()
                .limit(needed.size())
                .filter(column -> column >= 0 && column != timeColumn)
                .distinct()
                .count();
        if (chosen < needed.size() || valueColumns.size() > kind.channels().size()) {
            throw new BadInputException("Choose a column of its own for each of " + String.join(", ", needed) + ".");
        }
    }

    static int neededChannels(SignalKind kind) {
        return kind == SignalKind.GPS ? 2 : kind.channels().size();
    }
}
