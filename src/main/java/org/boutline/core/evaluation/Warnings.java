package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.List;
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

    private Warnings() {}

    static List<String> of(Plan plan, Task task, List<FoldOutcome> folds, List<SubjectResult> subjects) {
        List<String> warnings = new ArrayList<>();
        if (plan.validation().sharesSubjects()) {
            warnings.add("The same subjects are in training and test, so expect lower figures on new people.");
        }
        if (subjects.size() < FEW_SUBJECTS) {
            warnings.add("Only %d %s tested, so the figures are uncertain."
                    .formatted(subjects.size(), subjects.size() == 1 ? "subject was" : "subjects were"));
        }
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
        long untrained = folds.stream().filter(fold -> !fold.trained()).count();
        if (untrained > 0) {
            warnings.add("%d of %d folds had no window to learn from, so their tests have no prediction."
                    .formatted(untrained, folds.size()));
        }
        double scored = subjects.stream()
                .mapToDouble(subject -> subject.confusion().scoredSeconds())
                .sum();
        double unpredicted = subjects.stream()
                .mapToDouble(subject ->
                        subject.confusion().predictedSeconds(task.classes().size()))
                .sum();
        if (unpredicted > NOTABLE_UNPREDICTED_SHARE * scored) {
            warnings.add("%d%% of the labelled time has no prediction, and counts as wrong."
                    .formatted(Math.round(100 * unpredicted / scored)));
        }
        return warnings;
    }

    private static void addListed(List<String> warnings, String doubt, Stream<String> names) {
        List<String> list = names.toList();
        if (!list.isEmpty()) {
            warnings.add(doubt + ": " + Known.list(list) + ".");
        }
    }
}
