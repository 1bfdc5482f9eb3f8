package org.boutline.core.report.results;

import java.util.ArrayList;
import java.util.List;

/**
 * The results that figures set side by side: all of a small comparison. Of a large one, it has each placement set with
 * the chosen result's method and settings, and then the best of the other methods at the chosen placements.
 *
 * @param names one for each candidate
 * @param note what a caption must say for the names to be understood
 */
public record ShownResults(List<NamedResult> candidates, List<String> names, String note) {
    /** More colours than these cannot be told apart. */
    public static final int ROOM = 8;

    public static ShownResults of(Comparison comparison, NamedResult chosen) {
        List<NamedResult> shown = comparison.ranked().size() <= ROOM
                ? comparison.all().stream().filter(NamedResult::isScored).toList()
                : select(comparison, chosen);
        if (shown.stream().map(NamedResult::placement).distinct().count() == 1 && shown.size() > 1) {
            return new ShownResults(
                    shown,
                    shown.stream()
                            .map(one -> comparison.shortName(one.approach()))
                            .toList(),
                    "Placement: " + chosen.placement() + ".");
        }
        boolean mixed = shown.stream().anyMatch(one -> !one.approach().equals(chosen.approach()));
        return new ShownResults(
                shown,
                shown.stream()
                        .map(one -> mixed ? comparison.shortName(one) : one.placement())
                        .toList(),
                "Method" + (mixed ? ", unless another is named: " : ": ")
                        + chosen.approach().name() + ".");
    }

    /** The activities that have labelled time in any of the results. */
    public List<String> activities() {
        return candidates.stream()
                .flatMap(one -> one.labelledClasses().stream().map(one.classes()::get))
                .distinct()
                .toList();
    }

    private static List<NamedResult> select(Comparison comparison, NamedResult chosen) {
        List<NamedResult> shown = new ArrayList<>();
        for (String placement : comparison.distinct(NamedResult::placement)) {
            comparison
                    .best(one ->
                            one.placement().equals(placement) && one.approach().equals(chosen.approach()))
                    .or(() -> comparison.best(one -> one.placement().equals(placement)))
                    .ifPresent(shown::add);
        }
        shown.removeAll(shown.stream()
                .filter(one -> !one.equals(chosen))
                .sorted(NamedResult.RANKING)
                .skip(ROOM - 1)
                .toList());
        for (NamedResult rival : comparison.ranked()) {
            if (shown.size() < ROOM
                    && rival.placement().equals(chosen.placement())
                    && shown.stream()
                            .noneMatch(one -> one.placement().equals(rival.placement())
                                    && one.approach()
                                            .method()
                                            .equals(rival.approach().method()))) {
                shown.add(rival);
            }
        }
        return shown;
    }
}
