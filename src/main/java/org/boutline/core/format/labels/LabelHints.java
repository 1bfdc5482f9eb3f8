package org.boutline.core.format.labels;

import java.time.Instant;
import org.boutline.core.BadInputException;
import org.boutline.core.format.table.DateOrder;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a label file.
 *
 * @param start the zero of relative times
 * @param secondsPerUnit what bare numbers count, where the file does not say: 1 for seconds, or 0.02 for rows at 50 Hz
 * @param dateOrder of dates like 3/1/2010, where none in the file proves it
 * @param imageGapSeconds the longest hole between episodes of camera images that is closed; 0 to close none
 */
public record LabelHints(
        @Nullable Instant start, @Nullable Double secondsPerUnit, DateOrder dateOrder, int imageGapSeconds) {
    public static final LabelHints NONE = new LabelHints(null, null, DateOrder.UNKNOWN, 0);

    public LabelHints {
        if (secondsPerUnit != null && !(secondsPerUnit > 0 && Double.isFinite(secondsPerUnit))) {
            throw new BadInputException("The rate must be above 0.");
        }
    }

    public LabelHints withStart(@Nullable Instant given) {
        return new LabelHints(given, secondsPerUnit, dateOrder, imageGapSeconds);
    }

    public LabelHints withSecondsPerUnit(double given) {
        return new LabelHints(start, given, dateOrder, imageGapSeconds);
    }

    public LabelHints withDateOrder(DateOrder given) {
        return new LabelHints(start, secondsPerUnit, given, imageGapSeconds);
    }

    public LabelHints withImageGapSeconds(int given) {
        return new LabelHints(start, secondsPerUnit, dateOrder, given);
    }
}
