package org.boutline.server.annotation;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.study.Scheme;

/** A bout as a label set holds it. It has no id: within a set and subject, its values identify it. */
public record LabelledBout(long label, long startUs, long endUs, Origin origin, String comment) {
    public enum Origin {
        PERSON,
        /** A model's bout that a person accepted. */
        SUGGESTION,
        IMPORT,
        PROTOCOL,
        /** Merged into the consensus because the annotators agreed. */
        AGREEMENT
    }

    public LabelledBout(long label, Interval span, Origin origin) {
        this(label, span.startUs(), span.endUs(), origin, "");
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }

    public static List<Bout> named(Collection<LabelledBout> bouts, Scheme scheme) {
        return bouts.stream()
                .map(bout -> new Bout(bout.startUs, bout.endUs, scheme.label(bout.label).name))
                .toList();
    }

    public static List<LabelledBout> within(Collection<LabelledBout> bouts, List<Interval> kept) {
        List<Interval> sorted = Intervals.union(kept);
        return bouts.stream()
                .flatMap(bout -> Intervals.within(sorted, bout.span()).stream()
                        .map(part ->
                                new LabelledBout(bout.label, part.startUs(), part.endUs(), bout.origin, bout.comment)))
                .toList();
    }

    public static List<LabelledBout> outside(Collection<LabelledBout> bouts, List<Interval> removed) {
        return removed.isEmpty()
                ? List.copyOf(bouts)
                : within(bouts, Intervals.subtract(List.of(Interval.ALWAYS), removed));
    }

    /** The parts of the bouts during which one of {@code others} has the same label. */
    static List<LabelledBout> common(Collection<LabelledBout> bouts, Collection<LabelledBout> others) {
        return less(bouts, less(bouts, others));
    }

    /** The parts of the bouts during which none of {@code removed} has the same label. */
    public static List<LabelledBout> less(Collection<LabelledBout> bouts, Collection<LabelledBout> removed) {
        Map<Long, List<Interval>> gone = removed.stream()
                .collect(Collectors.groupingBy(
                        LabelledBout::label, Collectors.mapping(LabelledBout::span, Collectors.toList())));
        return bouts.stream()
                .collect(Collectors.groupingBy(LabelledBout::label, TreeMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .flatMap(same -> outside(same.getValue(), gone.getOrDefault(same.getKey(), List.of())).stream())
                .sorted(Comparator.comparingLong(LabelledBout::startUs))
                .toList();
    }
}
