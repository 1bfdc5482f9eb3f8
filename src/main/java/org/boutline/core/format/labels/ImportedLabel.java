package org.boutline.core.format.labels;

import java.util.Optional;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * A label as its file gave it, not yet mapped to a study's scheme.
 *
 * @param span on the study's timeline
 * @param layer the file's tier, category or label set
 * @param subject whom the file says it is about
 */
public record ImportedLabel(
        Interval span,
        String label,
        @Nullable String layer,
        @Nullable String subject,
        @Nullable String annotator) {
    /** The top level of a label whose levels are joined by semicolons, as in "travel;on foot;walking". */
    public Optional<String> group() {
        return Optional.of(label.indexOf(';'))
                .filter(end -> end > 0)
                .map(end -> label.substring(0, end).strip());
    }

    public Bout bout() {
        return new Bout(span, label);
    }
}
