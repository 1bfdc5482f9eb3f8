package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.Example;
import org.boutline.core.method.Method;
import org.boutline.core.method.Task;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.setting.Snippet;
import org.boutline.core.study.StudyData;

/** A run's specification, checked against a study and spelt out. Making one reads no samples. */
record Plan(Cohort cohort, Validation validation, Settings settings, List<Variant> variants) {
    private static final int MOST_VARIANTS = 500;

    /** @throws BadInputException with the reason and the cure */
    static Plan of(StudyData study, RunSpec spec) {
        List<Method> methods = Settings.split(spec.method(), ',').stream()
                .distinct()
                .map(Methods::byId)
                .toList();
        if (methods.isEmpty()) {
            throw new BadInputException("No method is chosen. If in doubt, choose auto.");
        }
        Validation validation = Validations.byId(spec.validation());
        List<Setting> common = Stream.concat(RunSettings.ALL.stream(), validation.settings().stream())
                .toList();
        Known.require(
                "setting",
                spec.settings().keySet(),
                Stream.concat(common.stream(), methods.stream().flatMap(method -> method.settings().stream()))
                        .map(Setting::key)
                        .distinct()
                        .toList());
        Settings settings = Settings.resolve(common, spec.settings());
        Cohort cohort = Cohort.of(study, settings);
        checkSnippets(cohort, spec);
        List<List<String>> sets = placementSets(study, cohort, spec);
        List<Variant> variants = new ArrayList<>();
        for (Method method : methods) {
            List<Setting> all =
                    Stream.concat(common.stream(), method.settings().stream()).toList();
            for (Map<String, String> values : combinations(method, spec.settings())) {
                values.put(RunSettings.LAYER.key(), cohort.layer());
                for (List<String> set : setsFor(
                        method, sets, methods.size() == 1 && !spec.placements().isEmpty())) {
                    variants.add(new Variant(
                            method,
                            new Task(
                                    cohort.classes(),
                                    set,
                                    cohort.ratesHz(),
                                    Settings.resolve(all, values),
                                    settings.integer(RunSettings.SEED))));
                }
            }
        }
        requireFew(variants.size());
        List<Example> examples = cohort.examples();
        variants.forEach(variant -> variant.method().check(variant.task(), examples));
        return new Plan(
                cohort, validation, settings, variants.stream().distinct().toList());
    }

    /** @throws BadInputException if the validation cannot be applied */
    List<Fold> folds() {
        variants.forEach(variant -> validation.checkWindow(
                variant.method().windowSeconds(variant.task().settings()), settings));
        return validation.folds(cohort.subjects(), settings, settings.integer(RunSettings.SEED));
    }

    List<RunSpec> singles() {
        return variants.stream()
                .map(variant -> new RunSpec(
                        variant.method().id(),
                        List.of(variant.task().placements()),
                        validation.id(),
                        variant.task().settings().values()))
                .toList();
    }

    Variant only() {
        if (variants.size() > 1) {
            throw new BadInputException(
                    "This run compares %d models. Choose one method, one placement set and one value for each setting."
                            .formatted(variants.size()));
        }
        return variants.getFirst();
    }

    private static List<List<String>> placementSets(StudyData study, Cohort cohort, RunSpec spec) {
        if (spec.placements().isEmpty()) {
            List<String> recorded = study.placements().stream()
                    .filter(placement -> cohort.subjects().stream()
                            .anyMatch(subject -> !subject.signals()
                                    .getOrDefault(placement, List.of())
                                    .isEmpty()))
                    .toList();
            return Stream.concat(cohort.ratesHz().keySet().stream().map(List::of), Stream.of(recorded))
                    .distinct()
                    .toList();
        }
        for (List<String> set : spec.placements()) {
            Known.require("placement", set, study.placements());
            if (set.stream().noneMatch(cohort.ratesHz()::containsKey)) {
                throw new BadInputException("No labelled subject has acceleration at \"%s\". Include one of: %s."
                        .formatted(
                                String.join("+", set),
                                Known.list(cohort.ratesHz().keySet())));
            }
        }
        return spec.placements().stream()
                .map(set -> set.stream().distinct().toList())
                .toList();
    }

    /** A method for one placement skips the larger sets, unless they were asked of it in particular. */
    private static List<List<String>> setsFor(Method method, List<List<String>> sets, boolean insisted) {
        List<List<String>> fitting = sets.stream()
                .filter(set -> method.combinesPlacements() || set.size() == 1)
                .toList();
        if (fitting.isEmpty() || (insisted && fitting.size() < sets.size())) {
            throw new BadInputException(
                    "The method %s takes one placement at a time. Choose single placements, or a method that combines them."
                            .formatted(method.id()));
        }
        return fitting;
    }

    private static List<Map<String, String>> combinations(Method method, Map<String, String> given) {
        List<Map<String, String>> combinations = List.of(new HashMap<>(given));
        for (Setting setting : method.settings()) {
            List<String> values = Settings.split(given.getOrDefault(setting.key(), ""), ',');
            if (setting.comparable() && values.size() > 1) {
                requireFew((long) combinations.size() * values.size());
                combinations = combinations.stream()
                        .flatMap(earlier -> values.stream().map(value -> {
                            Map<String, String> next = new HashMap<>(earlier);
                            next.put(setting.key(), value);
                            return next;
                        }))
                        .toList();
            }
        }
        return combinations;
    }

    private static void requireFew(long variants) {
        if (variants > MOST_VARIANTS) {
            throw new BadInputException(
                    "This comparison has more than %d combinations. Compare fewer at a time.".formatted(MOST_VARIANTS));
        }
    }

    private static void checkSnippets(Cohort cohort, RunSpec spec) {
        for (Snippet snippet : Snippet.parse(spec.settings().getOrDefault(Snippet.PICKED.key(), ""))) {
            if (cohort.subjects().stream()
                    .filter(subject -> subject.code().equals(snippet.subject()))
                    .flatMap(subject -> subject.bouts().stream())
                    .noneMatch(bout -> bout.span().overlaps(snippet.span()))) {
                throw new BadInputException(
                        "The snippet %s holds none of this run's labelled signal. Move it into a labelled bout, or remove it."
                                .formatted(Snippet.format(List.of(snippet))));
            }
        }
    }
}
