package org.boutline.core.bout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * One subject's labels, resolved from several label sets.
 *
 * @param conflicts time that sets of equal rank labelled differently, which is left out of {@code bouts}
 */
public record GroundTruth(List<Bout> bouts, List<Interval> conflicts) {

    /**
     * In each layer, an instant takes its labels from the first rank that labels it at all, provided that every set of
     * that rank which labels it agrees.
     *
     * @param ranks most trusted first; each is a list of label sets
     * @param layerOf the layer of an activity
     */
    public static GroundTruth resolve(List<List<List<Bout>>> ranks, Function<String, String> layerOf) {
        List<Bout> bouts = new ArrayList<>();
        List<Interval> conflicts = new ArrayList<>();
        Map<String, List<Interval>> decided = new HashMap<>();
        for (List<List<Bout>> rank : ranks) {
            Map<String, List<List<Bout>>> setsByLayer = new HashMap<>();
            for (List<Bout> set : rank) {
                set.stream()
                        .collect(Collectors.groupingBy(bout -> layerOf.apply(bout.activity())))
                        .forEach((layer, part) -> setsByLayer
                                .computeIfAbsent(layer, _ -> new ArrayList<>())
                                .add(part));
            }
            setsByLayer.forEach((layer, sets) -> {
                List<Interval> taken = decided.computeIfAbsent(layer, _ -> new ArrayList<>());
                List<Bout> all = sets.stream().flatMap(List::stream).toList();
                List<Interval> disputed = disagreements(sets);
                // One set alone keeps its own boundaries: two bouts in a row may be two repetitions.
                List<Bout> agreed = sets.size() == 1 ? all : Bouts.without(Bouts.merge(all), disputed);
                bouts.addAll(Bouts.without(agreed, taken));
                conflicts.addAll(Intervals.subtract(disputed, taken));
                taken.addAll(Bouts.spans(all));
            });
        }
        bouts.sort(Bouts.BY_TIME);
        return new GroundTruth(List.copyOf(bouts), Intervals.union(conflicts));
    }

    /** The time that at least two of these sets, all of one layer, label differently. */
    public static List<Interval> disagreements(List<List<Bout>> sets) {
        if (sets.size() < 2) {
            return List.of();
        }
        Map<String, List<Interval>> byAnyone =
                Bouts.byActivity(sets.stream().flatMap(List::stream).toList());
        List<Interval> disputed = new ArrayList<>();
        for (List<Bout> set : sets) {
            List<Interval> labelled = Bouts.spans(set);
            Map<String, List<Interval>> own = Bouts.byActivity(set);
            byAnyone.forEach((activity, spans) -> disputed.addAll(
                    Intervals.subtract(Intervals.intersect(spans, labelled), own.getOrDefault(activity, List.of()))));
        }
        return Intervals.union(disputed);
    }
}
