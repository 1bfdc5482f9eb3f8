package org.boutline.core.bout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Operations on lists of bouts. Results are in time order. */
public final class Bouts {
    public static final Comparator<Bout> BY_TIME =
            Comparator.comparingLong(Bout::startUs).thenComparing(Bout::activity);

    private Bouts() {}

    public static List<Interval> spans(Collection<Bout> bouts) {
        return Intervals.union(bouts.stream().map(Bout::span).toList());
    }

    /** The time of each activity, by name. */
    public static Map<String, List<Interval>> byActivity(Collection<Bout> bouts) {
        Map<String, List<Interval>> spans = new TreeMap<>();
        for (Bout bout : bouts) {
            spans.computeIfAbsent(bout.activity(), _ -> new ArrayList<>()).add(bout.span());
        }
        spans.replaceAll((_, list) -> Intervals.union(list));
        return spans;
    }

    /** Joins bouts of one activity that touch or overlap. */
    public static List<Bout> merge(Collection<Bout> bouts) {
        List<Bout> merged = new ArrayList<>();
        byActivity(bouts).forEach((activity, spans) -> spans.forEach(span -> merged.add(new Bout(span, activity))));
        merged.sort(BY_TIME);
        return merged;
    }

    /** The parts of the bouts that lie within {@code kept}. Bouts that touch stay apart. */
    public static List<Bout> clip(Collection<Bout> bouts, Collection<Interval> kept) {
        List<Interval> spans = Intervals.union(kept);
        List<Bout> clipped = new ArrayList<>();
        for (Bout bout : bouts) {
            Interval whole = bout.span();
            for (Interval part : Intervals.within(spans, whole)) {
                // Shared if it is uncut: a large study has no room for a copy at every step.
                clipped.add(part.equals(whole) ? bout : new Bout(part, bout.activity()));
            }
        }
        clipped.sort(BY_TIME);
        return clipped;
    }

    /** The parts of the bouts that lie outside {@code removed}. */
    public static List<Bout> without(Collection<Bout> bouts, Collection<Interval> removed) {
        return clip(bouts, Intervals.subtract(List.of(Interval.ALWAYS), removed));
    }
}
