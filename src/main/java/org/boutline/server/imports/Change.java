package org.boutline.server.imports;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.server.access.Audit;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/**
 * What an import, or undoing one, does to one thing.
 *
 * @param noun what kind of thing, in the singular
 * @param count how many of those this stands for
 * @param subjectId whose data the values are, if anyone's
 */
public record Change(
        Effect effect,
        String noun,
        long count,
        String name,
        @Nullable Long subjectId,
        List<Audit.Value> values) {
    public enum Effect {
        ADDED,
        CHANGED,
        REMOVED,
        /** Left as it is; the values say why. */
        KEPT
    }

    static Change of(Effect effect, String noun, String name, List<Audit.Value> values) {
        return new Change(effect, noun, 1, name, null, values);
    }

    static Change of(Effect effect, String noun, Subject subject, List<Audit.Value> values) {
        return new Change(effect, noun, 1, subject.code, subject.id, values);
    }

    static List<Audit.Value> because(String reason) {
        return List.of(new Audit.Value("", "", reason));
    }

    /** Such as "19 bouts added, 1 label changed". */
    static String summary(List<Change> changes) {
        Map<List<String>, Long> counts = new LinkedHashMap<>();
        changes.forEach(change -> counts.merge(List.of(change.noun, change.verb()), change.count, Long::sum));
        return counts.entrySet().stream()
                .map(count -> counted(count.getValue(), count.getKey().getFirst()) + " "
                        + count.getKey().getLast())
                .collect(Collectors.joining(", "));
    }

    /** Such as "Subject P1" or "19 bouts of P1". */
    public String what() {
        return count == 1 && (subjectId == null || noun.equals("subject"))
                ? noun + " " + name
                : counted(count, noun) + " of " + name;
    }

    public String verb() {
        return effect.name().toLowerCase(Locale.ROOT);
    }

    private static String counted(long count, String noun) {
        return String.format(Locale.ENGLISH, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }
}
