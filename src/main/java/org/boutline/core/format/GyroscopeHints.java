package org.boutline.core.format;

import java.util.List;
import org.boutline.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file's gyroscope.
 *
 * @param columns those of x, y and z, each by its name or by its number from 1; null to recognise them, and empty to
 *     leave the gyroscope of any file unread
 * @param units count only where the file does not state them
 */
public record GyroscopeHints(
        @Nullable List<String> columns, @Nullable GyroscopeUnits units) {
    public static final GyroscopeHints NONE = new GyroscopeHints(null, null);

    public GyroscopeHints {
        columns = columns == null ? null : List.copyOf(columns);
        if (columns != null
                && !columns.isEmpty()
                && (columns.size() != 3 || columns.stream().distinct().count() != 3)) {
            throw new BadInputException("Choose a column of its own for each of the gyroscope's x, y and z, or none.");
        }
    }

    public boolean declines() {
        return columns != null && columns.isEmpty();
    }
}
