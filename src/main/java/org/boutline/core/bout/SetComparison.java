package org.boutline.core.bout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * Label sets side by side, in one layer.
 *
 * @param agreed the bouts on which all sets that label that time agree, even if only one does
 * @param disputed time that two sets label differently
 * @param shared time that at least two sets label
 */
public record SetComparison(List<Bout> agreed, List<Interval> disputed, List<Interval> shared) {

    /** By layer. In a multiple layer, a set that labels some time only in other layers says that no label holds. */
    public static Map<String, SetComparison> of(List<List<Bout>> sets, Layering layering) {
        List<Interval> joint = shared(sets);
        Map<String, List<List<Bout>>> byLayer = new TreeMap<>();
        for (List<Bout> set : sets) {
            Map<String, List<Bout>> parts = set.stream()
                    .collect(Collectors.groupingBy(
                            bout -> layering.layerOf(bout.activity()),
                            HashMap::new,
                            Collectors.toCollection(ArrayList::new)));
            for (String layer : layering.multiple()) {
                List<Bout> part = parts.computeIfAbsent(layer, _ -> new ArrayList<>());
                Intervals.subtract(Intervals.intersect(Bouts.spans(set), joint), Bouts.spans(part))
                        .forEach(span -> part.add(new Bout(span, Layering.noneOf(layer))));
            }
            parts.values().removeIf(List::isEmpty);
            parts.forEach((layer, part) ->
                    byLayer.computeIfAbsent(layer, _ -> new ArrayList<>()).add(part));
        }
        Map<String, SetComparison> comparisons = new TreeMap<>();
        byLayer.forEach((layer, parts) -> comparisons.put(layer, inOneLayer(parts)));
        return comparisons;
    }

    private static SetComparison inOneLayer(List<List<Bout>> sets) {
        List<Interval> shared = shared(sets);
        List<Bout> all = sets.stream().flatMap(List::stream).toList();
        Map<String, List<Interval>> byAnyone = Bouts.byActivity(Bouts.clip(all, shared));
        List<Interval> disputed = new ArrayList<>();
        for (List<Bout> set : sets) {
            List<Interval> labelled = Bouts.spans(set);
            Map<String, List<Interval>> own = Bouts.byActivity(set);
            byAnyone.forEach((activity, spans) -> disputed.addAll(
                    Intervals.subtract(Intervals.intersect(spans, labelled), own.getOrDefault(activity, List.of()))));
        }
        // Sets that never meet keep their own boundaries: two bouts in a row may be two repetitions.
        List<Bout> agreed = shared.isEmpty() ? all : Bouts.without(Bouts.merge(all), disputed);
        return new SetComparison(agreed, Intervals.union(disputed), shared);
    }

    private static List<Interval> shared(List<List<Bout>> sets) {
        List<Interval> seen = new ArrayList<>();
        List<Interval> twice = new ArrayList<>();
        for (List<Bout> set : sets) {
            List<Interval> labelled = Bouts.spans(set);
            twice.addAll(Intervals.intersect(seen, labelled));
            seen.addAll(labelled);
        }
        return Intervals.union(twice);
    }
}
