package org.boutline.core.folder;

import java.util.Map;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table of labels.
 *
 * @param span on the study's timeline
 * @param layer null only from {@link LabelsTable}, where the row names none
 * @param extra the other columns, by their names in the header
 */
public record LabelRow(
        long row,
        String subject,
        Interval span,
        String activity,
        @Nullable String layer,
        LabelHome home,
        Map<String, String> extra) {
    public Bout bout() {
        return new Bout(span, activity);
    }
}
