package org.boutline.core.bout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * One subject's labels, resolved from several label sets.
 *
 * @param conflicts by layer, the time that sets of equal rank labelled differently, which is left out of {@code bouts}
 */
public record GroundTruth(List<Bout> bouts, Map<String, List<Interval>> conflicts) {

    /**
     * In each layer, an instant takes its labels from the first rank that labels it at all, provided that every set of
     * that rank which labels it agrees.
     *
     * @param ranks most trusted first; each is a list of label sets
     */
    public static GroundTruth resolve(List<List<List<Bout>>> ranks, Layering layering) {
        List<Bout> bouts = new ArrayList<>();
        Map<String, List<Interval>> conflicts = new TreeMap<>();
        Map<String, List<Interval>> decided = new HashMap<>();
        for (List<List<Bout>> rank : ranks) {
            SetComparison.of(rank, layering).forEach((layer, comparison) -> {
                List<Interval> taken = decided.computeIfAbsent(layer, _ -> new ArrayList<>());
                bouts.addAll(Bouts.without(comparison.agreed(), taken));
                conflicts
                        .computeIfAbsent(layer, _ -> new ArrayList<>())
                        .addAll(Intervals.subtract(comparison.disputed(), taken));
                taken.addAll(Bouts.spans(comparison.agreed()));
                taken.addAll(comparison.disputed());
            });
        }
        bouts.removeIf(bout -> layering.isNone(bout.activity()));
        bouts.sort(Bouts.BY_TIME);
        return new GroundTruth(List.copyOf(bouts), conflicts);
    }
}
