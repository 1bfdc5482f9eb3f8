package org.boutline.core.folder;

import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * @param span on the study's timeline
 * @param layer null only from {@link LabelsTable}, where the row names none
 * @param annotator null for labels that name none
 */
public record LabelRow(
        long row,
        String subject,
        Interval span,
        String activity,
        @Nullable String layer,
        @Nullable String annotator) {
    public Bout bout() {
        return new Bout(span, activity);
    }
}
