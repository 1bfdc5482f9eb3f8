package org.boutline.core.report.results;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.Form;
import org.boutline.core.method.Yardstick;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.report.Words;

/**
 * Finds compared settings that changed nothing. A tie between "with" and "without" reads as a finding, though the usual
 * cause is that there was nothing to act on, such as a gyroscope that was never read.
 */
public final class IdleSettings {
    /** These act on nothing in the recordings, and some forms are alike by design. */
    private static final Set<String> EXEMPT = Set.of(Form.SETTING.key(), Yardstick.SETTING.key());

    private IdleSettings() {}

    /** A warning for each such setting, with the placements at which it was idle. */
    public static List<String> warnings(List<ScoredResult> comparison) {
        Map<String, List<String>> placementsByLabel = new LinkedHashMap<>();
        comparison.stream()
                .filter(scored -> scored.pooled().scoredSeconds() > 0)
                .collect(Collectors.groupingBy(
                        scored -> List.of(
                                scored.result().method(), scored.result().placements()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .forEach(variants -> {
                    Result first = variants.getFirst().result();
                    MethodChoices recipe = new MethodChoices(first);
                    recipe.keys().stream()
                            .filter(key -> !EXEMPT.contains(key) && isIdle(key, variants))
                            .forEach(key -> placementsByLabel
                                    .computeIfAbsent(recipe.label(key), _ -> new ArrayList<>())
                                    .add(String.join(" + ", first.placements())));
                });
        return placementsByLabel.entrySet().stream()
                .map(idle ->
                        "The setting %s made no difference at all at %s. Before you conclude that it does not matter, check that the recordings hold what it acts on."
                                .formatted(
                                        Words.quoted(idle.getKey()),
                                        Words.list(idle.getValue().stream()
                                                .distinct()
                                                .toList())))
                .toList();
    }

    private static boolean isIdle(String key, List<ScoredResult> variants) {
        Map<RunSpec, List<ScoredResult>> otherwiseAlike =
                variants.stream().collect(Collectors.groupingBy(scored -> without(key, scored.result())));
        List<List<ScoredResult>> contrasts = otherwiseAlike.values().stream()
                .filter(alike -> alike.stream()
                                .map(scored -> scored.result().settings())
                                .distinct()
                                .count()
                        > 1)
                .toList();
        return !contrasts.isEmpty() && contrasts.stream().allMatch(IdleSettings::areTied);
    }

    private static RunSpec without(String key, Result result) {
        Map<String, String> others = new HashMap<>(result.settings());
        others.remove(key);
        return new RunSpec(result.method(), List.of(result.placements()), result.validation(), others);
    }

    private static boolean areTied(List<ScoredResult> results) {
        double[][] first = results.getFirst().pooled().seconds();
        return results.stream()
                .allMatch(scored -> Arrays.deepEquals(first, scored.pooled().seconds()));
    }
}
