package org.boutline.core.format.labels;

import java.time.Instant;
import java.util.Map;
import org.boutline.core.BadInputException;
import org.boutline.core.format.table.Column;
import org.boutline.core.format.table.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a label file.
 *
 * @param start the zero of relative times
 * @param secondsPerUnit what bare numbers count, where the file does not say: 1 for seconds, or 0.02 for rows at 50 Hz
 * @param dateOrder of dates like 3/1/2010, where none in the file proves it
 * @param imageGapSeconds the longest hole between episodes of camera images that is closed; 0 to close none
 * @param columns the places of a plain table's columns; none to find them by name
 */
public record LabelHints(
        @Nullable Instant start,
        @Nullable Double secondsPerUnit,
        DateOrder dateOrder,
        int imageGapSeconds,
        Map<Column, Integer> columns) {
    public static final LabelHints NONE = new LabelHints(null, null, DateOrder.UNKNOWN, 0, Map.of());

    public LabelHints {
        if (secondsPerUnit != null && !(secondsPerUnit > 0 && Double.isFinite(secondsPerUnit))) {
            throw new BadInputException("The rate must be above 0.");
        }
    }

    public LabelHints withStart(@Nullable Instant given) {
        return new LabelHints(given, secondsPerUnit, dateOrder, imageGapSeconds, columns);
    }

    public LabelHints withSecondsPerUnit(double given) {
        return new LabelHints(start, given, dateOrder, imageGapSeconds, columns);
    }

    public LabelHints withDateOrder(DateOrder given) {
        return new LabelHints(start, secondsPerUnit, given, imageGapSeconds, columns);
    }

    public LabelHints withImageGapSeconds(int given) {
        return new LabelHints(start, secondsPerUnit, dateOrder, given, columns);
    }

    public LabelHints withColumns(Map<Column, Integer> given) {
        return new LabelHints(start, secondsPerUnit, dateOrder, imageGapSeconds, given);
    }
}
