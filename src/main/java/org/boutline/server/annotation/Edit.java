package org.boutline.server.annotation;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * One change to a subject's bouts in one set. Swapping its two lists undoes it.
 *
 * @param id chosen by the sender; an edit whose id was seen before is not applied again
 */
public record Edit(UUID id, String summary, List<LabelledBout> remove, List<LabelledBout> add) {
    public static Edit adding(String summary, List<LabelledBout> bouts) {
        return new Edit(UUID.randomUUID(), summary, List.of(), bouts);
    }

    /** The edit that turns {@code before} into {@code after}. */
    public static Edit between(String summary, Collection<LabelledBout> before, Collection<LabelledBout> after) {
        return new Edit(UUID.randomUUID(), summary, missing(before, after), missing(after, before));
    }

    private static List<LabelledBout> missing(Collection<LabelledBout> bouts, Collection<LabelledBout> from) {
        Set<LabelledBout> present = new HashSet<>(from);
        return bouts.stream().filter(bout -> !present.contains(bout)).toList();
    }

    public boolean isEmpty() {
        return remove.isEmpty() && add.isEmpty();
    }

    Stream<LabelledBout> touched() {
        return Stream.concat(remove.stream(), add.stream());
    }

    /** The time whose labels differ afterwards. */
    public List<Interval> changedTime() {
        List<Interval> changed = new ArrayList<>();
        touched().map(LabelledBout::label).distinct().forEach(label -> {
            changed.addAll(Intervals.subtract(spans(remove, label), spans(add, label)));
            changed.addAll(Intervals.subtract(spans(add, label), spans(remove, label)));
        });
        return Intervals.union(changed);
    }

    private static List<Interval> spans(List<LabelledBout> bouts, long label) {
        return bouts.stream()
                .filter(bout -> bout.label() == label)
                .map(LabelledBout::span)
                .toList();
    }
}
