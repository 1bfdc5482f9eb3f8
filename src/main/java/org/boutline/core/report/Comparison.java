package org.boutline.core.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.boutline.core.evaluation.Result;

/** The results of a report, with names that tell them apart. */
final class Comparison {
    private final List<Candidate> all = new ArrayList<>();
    private final List<Candidate> ranked;
    private final boolean oneMethod;
    private final boolean onePlacement;

    Comparison(List<ScoredResult> scored) {
        List<Result> results = scored.stream().map(ScoredResult::result).toList();
        Map<List<String>, Integer> copies = new HashMap<>();
        for (ScoredResult one : scored) {
            Approach approach = Approach.of(one.result(), results);
            String placement = placementName(one.result().placements(), results);
            int copy = copies.merge(List.of(approach.name(), placement), 1, Integer::sum);
            if (copy > 1) {
                approach.details().put("copy", "no. " + copy);
            }
            all.add(new Candidate(all.size(), one, approach, placement));
        }
        ranked = all.stream()
                .filter(Candidate::isScored)
                .sorted(Candidate.RANKING)
                .toList();
        oneMethod = distinct(candidate -> candidate.approach().method()).size() == 1;
        onePlacement = distinct(Candidate::placement).size() == 1;
    }

    /** In the order of the run. */
    List<Candidate> all() {
        return all;
    }

    /** Those that have scores, by falling macro-F1. */
    List<Candidate> ranked() {
        return ranked;
    }

    Optional<Candidate> best(Predicate<Candidate> among) {
        return ranked.stream().filter(among).findFirst();
    }

    /** The values of a property, in the order of the run. */
    <T> List<T> distinct(Function<Candidate, T> property) {
        return all.stream().map(property).distinct().toList();
    }

    /** Leaves out the method or the placement where all results share it. */
    String shortName(Candidate candidate) {
        String approach = shortName(candidate.approach());
        if (approach.isEmpty()) {
            return candidate.placement();
        }
        return onePlacement ? approach : approach + " at " + candidate.placement();
    }

    /** Empty if all results share it. */
    String shortName(Approach approach) {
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
