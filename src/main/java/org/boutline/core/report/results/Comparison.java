package org.boutline.core.report.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.ScoredResult;

/** The results of a report, with names that tell them apart. */
public final class Comparison {
    private final List<NamedResult> all = new ArrayList<>();
    private final List<NamedResult> ranked;
    private final boolean oneMethod;
    private final boolean onePlacement;

    public Comparison(List<ScoredResult> scored) {
        List<Result> results = scored.stream().map(ScoredResult::result).toList();
        Map<List<String>, Integer> copies = new HashMap<>();
        for (ScoredResult one : scored) {
            Approach approach = Approach.of(one.result(), results);
            String placement = placementName(one.result().placements(), results);
            int copy = copies.merge(List.of(approach.name(), placement), 1, Integer::sum);
            if (copy > 1) {
                approach.details().put("copy", "no. " + copy);
            }
            all.add(new NamedResult(all.size(), one, approach, placement));
        }
        ranked = all.stream()
                .filter(NamedResult::isScored)
                .sorted(NamedResult.RANKING)
                .toList();
        oneMethod = distinct(candidate -> candidate.approach().method()).size() == 1;
        onePlacement = distinct(NamedResult::placement).size() == 1;
    }

    /** In the order of the run. */
    public List<NamedResult> all() {
        return all;
    }

    /** Those that have scores, by falling macro-F1. */
    public List<NamedResult> ranked() {
        return ranked;
    }

    public Optional<NamedResult> best(Predicate<NamedResult> among) {
        return ranked.stream().filter(among).findFirst();
    }

    /** The values of a property, in the order of the run. */
    public <T> List<T> distinct(Function<NamedResult, T> property) {
        return all.stream().map(property).distinct().toList();
    }

    /** Leaves out the method or the placement where all results share it. */
    public String shortName(NamedResult candidate) {
        String approach = shortName(candidate.approach());
        if (approach.isEmpty()) {
            return candidate.placement();
        }
        return onePlacement ? approach : approach + " at " + candidate.placement();
    }

    /** Empty if all results share it. */
    public String shortName(Approach approach) {
        return oneMethod ? approach.detailText() : approach.name();
    }

    private static String placementName(List<String> placements, List<Result> results) {
        long inAll = results.stream()
                .flatMap(result -> result.placements().stream())
                .distinct()
                .count();
        return placements.size() > 2 && placements.size() == inAll
                ? "all " + inAll + " placements"
                : String.join(" + ", placements);
    }
}
