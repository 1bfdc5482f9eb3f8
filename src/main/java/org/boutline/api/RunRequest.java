package org.boutline.api;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.catalog.Methods;
import org.jspecify.annotations.Nullable;

/**
 * A run as a script asks for it. Whatever is left out has its default.
 *
 * @param settings each a text, a number, true or false, or a list of those
 */
public record RunRequest(
        @Nullable String method,
        @Nullable List<List<String>> placements,
        @Nullable String validation,
        @Nullable Map<String, Object> settings) {
    static final RunRequest DEFAULT = new RunRequest(null, null, null, null);

    RunSpec spec() {
        List<List<String>> sets = Objects.requireNonNullElse(placements, List.of());
        if (sets.stream().anyMatch(set -> set == null || set.stream().anyMatch(Objects::isNull))) {
            throw new BadInputException("Write placements as lists of names, like [[\"hip\"], [\"hip\", \"wrist\"]].");
        }
        Map<String, String> values = new LinkedHashMap<>();
        Objects.requireNonNullElse(settings, Map.<String, Object>of())
                .forEach((key, value) -> values.put(key, text(value)));
        return new RunSpec(
                Objects.requireNonNullElse(method, Methods.ALL.getFirst().id()), sets,
                Objects.requireNonNullElse(
                                validation, Validations.ALL.getFirst().id()),
                        values);
    }

    private static String text(@Nullable Object value) {
        return value instanceof List<?> list
                ? list.stream().map(RunRequest::text).collect(Collectors.joining(","))
                : Objects.toString(value, "");
    }
}
