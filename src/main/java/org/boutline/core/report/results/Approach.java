package org.boutline.core.report.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import java.util.Set;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.Words;

/**
 * All that tells a result from the others of its report, apart from its placements.
 *
 * @param details the settings in which it differs, and its validation if that does, as phrases by key
 */
public record Approach(String method, SequencedMap<String, String> details) {
    static Approach of(Result result, List<Result> all) {
        MethodChoices recipe = new MethodChoices(result);
        List<Result> sameValidation = all.stream()
                .filter(other -> other.validation().equals(result.validation()))
                .toList();
        Set<String> differing = result.distinguishingSettings(sameValidation).keySet();
        SequencedMap<String, String> details = new LinkedHashMap<>();
        recipe.keys().stream().filter(differing::contains).forEach(key -> details.put(key, recipe.phrase(key)));
        if (sameValidation.size() < all.size()) {
            details.put("validation", Words.uncapitalised(recipe.validationTitle()));
        }
        return new Approach(recipe.methodTitle(), details);
    }

    public Approach without(String key) {
        SequencedMap<String, String> rest = new LinkedHashMap<>(details);
        rest.remove(key);
        return new Approach(method, rest);
    }

    public String name() {
        return details.isEmpty() ? method : method + " (" + detailText() + ")";
    }

    public String detailText() {
        return String.join(", ", details.values());
    }
}
