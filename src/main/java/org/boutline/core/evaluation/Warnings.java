package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.study.SubjectData;

/** The doubts that a reviewer would raise about a result. */
final class Warnings {
    private static final int FEW_SUBJECTS = 5;
    private static final double NOTABLE_UNPREDICTED_SHARE = 0.01;

    // Stored results are recognised by these words, so they must not change.
    private static final String SHARED_SUBJECTS =
            "The same subjects are in training and test, so expect lower figures on new people.";
    private static final String UNCERTAIN = " tested, so the figures are uncertain.";
    private static final String UNPREDICTED = "% of the labelled time has no prediction, and counts as wrong.";

    private Warnings() {}

    static List<String> of(Plan plan, Variant variant, List<FoldOutcome> folds, List<SubjectResult> subjects) {
        Task task = variant.task();
        List<String> warnings = new ArrayList<>();
        if (plan.validation().sharesSubjects()) {
            warnings.add(SHARED_SUBJECTS);
        }
        fewSubjects(subjects.size()).ifPresent(warnings::add);
        List<SubjectData> cohort = plan.cohort().subjects();
        if (cohort.size() > 1) {
            addListed(
                    warnings,
                    "Done by one subject alone, so it cannot be shown to hold for others",
                    task.classNames().stream()
                            .filter(name -> cohort.stream()
                                            .filter(subject -> subject.bouts().stream()
                                                    .anyMatch(bout ->
                                                            bout.activity().equals(name)))
                                            .count()
                                    == 1));
        }
        for (String placement : task.accelerometers()) {
            addListed(
                    warnings,
                    "No acceleration at " + placement,
                    cohort.stream()
                            .filter(subject ->
                                    Wearer.of(subject).coverage(placement).isEmpty())
                            .map(SubjectData::code));
        }
        Set<String> tested = subjects.stream().map(SubjectResult::subject).collect(Collectors.toSet());
        addListed(
                warnings, "Not tested", cohort.stream().map(SubjectData::code).filter(code -> !tested.contains(code)));
        warnings.addAll(plan.cohort().unused().warnings());
        long untrained = folds.stream().filter(fold -> !fold.trained()).count();
        if (untrained > 0) {
            warnings.add("%d of %d folds had no window to learn from, so their tests have no prediction."
                    .formatted(untrained, folds.size()));
        }
        warnings.addAll(Shortfalls.of(variant, folds, subjects));
        unpredicted(
                        subjects.stream()
                                .map(SubjectResult::confusion)
                                .reduce(Confusion.empty(task.classes().size()), Confusion::plus),
                        task.classes().size())
                .ifPresent(warnings::add);
        return warnings;
    }

    /** The stored warnings, with those that count subjects or their time worked out again for the ones that remain. */
    static List<String> following(Result result, int subjects, Confusion pooled) {
        List<String> warnings = new ArrayList<>(result.warnings());
        warnings.removeIf(warning -> warning.endsWith(UNCERTAIN) || warning.endsWith(UNPREDICTED));
        fewSubjects(subjects).ifPresent(few -> warnings.add(warnings.indexOf(SHARED_SUBJECTS) + 1, few));
        unpredicted(pooled, result.classes().size()).ifPresent(warnings::add);
        return warnings;
    }

    /** None for no subjects, who leave no figures to doubt. */
    private static Optional<String> fewSubjects(int count) {
        return count == 0 || count >= FEW_SUBJECTS
                ? Optional.empty()
                : Optional.of("Only " + count + (count == 1 ? " subject was" : " subjects were") + UNCERTAIN);
    }

    private static Optional<String> unpredicted(Confusion pooled, int classes) {
        double seconds = pooled.predictedSeconds(classes);
        return seconds > NOTABLE_UNPREDICTED_SHARE * pooled.scoredSeconds()
                ? Optional.of(Math.round(100 * seconds / pooled.scoredSeconds()) + UNPREDICTED)
                : Optional.empty();
    }

    private static void addListed(List<String> warnings, String doubt, Stream<String> names) {
        List<String> list = names.toList();
        if (!list.isEmpty()) {
            warnings.add(doubt + ": " + Known.list(list) + ".");
        }
    }
}
