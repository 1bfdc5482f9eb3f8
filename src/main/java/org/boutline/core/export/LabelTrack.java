package org.boutline.core.export;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.study.Activity;
import org.boutline.core.study.StudyData;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/** What one layer says at each instant. Labels that hold at once are joined, in the study's order. */
final class LabelTrack {
    private static final String NONE = "";

    /** The text that holds from each time until the next. */
    private final NavigableMap<Long, String> changes = new TreeMap<>(Map.of(Long.MIN_VALUE, NONE));

    LabelTrack(List<String> labels, List<Bout> bouts) {
        Map<String, List<Interval>> time = Bouts.byActivity(bouts);
        for (String label : labels) {
            for (Interval span : time.getOrDefault(label, List.of())) {
                changes.put(span.startUs(), textAt(span.startUs()));
                changes.put(span.endUs(), textAt(span.endUs()));
                changes.subMap(span.startUs(), span.endUs())
                        .replaceAll((_, text) -> text.isEmpty() ? label : text + "; " + label);
            }
        }
    }

    /** A column for each layer. */
    static List<Field> fields(StudyData study, String when) {
        return layers(study).keySet().stream()
                .map(layer -> new Field(
                        "label_" + layer,
                        Field.Type.TEXT,
                        "",
                        "The label of the layer \"%s\" %s. Labels that hold at once are joined by a semicolon. Empty if unlabelled."
                                .formatted(layer, when)))
                .toList();
    }

    /** A track for each of the {@link #fields}. */
    static List<LabelTrack> of(StudyData study, SubjectData subject) {
        return layers(study).values().stream()
                .map(labels -> new LabelTrack(labels, subject.bouts()))
                .toList();
    }

    @Nullable
    String at(long atUs) {
        return orNull(textAt(atUs));
    }

    /** What holds longest in the span, which may be nothing. A tie goes to the earlier. */
    @Nullable
    String longestIn(Interval span) {
        Map<String, Long> lengthsUs = new LinkedHashMap<>();
        for (long atUs = span.startUs(); atUs < span.endUs(); ) {
            long nextUs = Math.min(span.endUs(), Objects.requireNonNullElse(changes.higherKey(atUs), Long.MAX_VALUE));
            lengthsUs.merge(textAt(atUs), nextUs - atUs, Long::sum);
            atUs = nextUs;
        }
        return orNull(Collections.max(lengthsUs.entrySet(), Map.Entry.comparingByValue())
                .getKey());
    }

    private String textAt(long atUs) {
        return Objects.requireNonNull(changes.floorEntry(atUs)).getValue();
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }

    private static Map<String, List<String>> layers(StudyData study) {
        return study.activities().stream()
                .collect(Collectors.groupingBy(
                        Activity::layer, LinkedHashMap::new, Collectors.mapping(Activity::name, Collectors.toList())));
    }
}
