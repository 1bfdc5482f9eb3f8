package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Method;
import org.boutline.core.method.setting.Setting;

/** Says when a method had too little to learn from or answered one class throughout, and why. */
final class Shortfalls {
    private Shortfalls() {}

    /** The classes of which a fold has labels, but too few examples; with their number. Snippets are few by design. */
    static Map<String, Long> scarce(Method method, Fold fold, Map<String, Long> examples) {
        Map<String, Long> counts = new TreeMap<>(examples);
        counts.values().removeIf(count -> count >= (fold.snippets() ? 1 : method.fewestExamples()));
        return counts;
    }

    static List<String> of(Variant variant, List<FoldOutcome> folds, List<SubjectResult> subjects) {
        Map<String, Long> scarce = new TreeMap<>();
        folds.forEach(fold -> fold.scarce().forEach((name, count) -> scarce.merge(name, count, Math::min)));
        List<String> warnings = new ArrayList<>();
        if (!scarce.isEmpty()) {
            warnings.add(
                    "%s had too little to learn from in %d of %d folds, since it wants %d separate windows of about %s s of each activity. It had as few as %s. Label more%s."
                            .formatted(
                                    variant.method().title(),
                                    folds.stream()
                                            .filter(fold -> !fold.scarce().isEmpty())
                                            .count(),
                                    folds.size(),
                                    variant.method().fewestExamples(),
                                    Setting.plain(variant.method()
                                            .windowSeconds(variant.task().settings())),
                                    Known.list(scarce.entrySet().stream()
                                            .map(few -> "%d of \"%s\"".formatted(few.getValue(), few.getKey()))
                                            .toList()),
                                    variant.task().settings().values().containsKey("windowSeconds")
                                            ? ", merge activities or shorten the window"
                                            : ", or merge activities"));
        }
        List<String> stuck = subjects.stream()
                .filter(subject -> answersOneClass(subject.confusion()))
                .map(SubjectResult::subject)
                .toList();
        if (!stuck.isEmpty()) {
            warnings.add("%s answered one activity throughout, because %s. This holds for: %s."
                    .formatted(variant.method().title(), why(folds, stuck), Known.list(stuck)));
        }
        return warnings;
    }

    private static boolean answersOneClass(Confusion confusion) {
        int count = confusion.classCount();
        return IntStream.range(0, count)
                                .filter(label -> confusion.labelledSeconds(label) > 0)
                                .count()
                        > 1
                && IntStream.range(0, count)
                                .filter(label -> confusion.predictedSeconds(label) > 0)
                                .count()
                        == 1;
    }

    private static String why(List<FoldOutcome> folds, List<String> stuck) {
        List<FoldOutcome> theirs = folds.stream()
                .filter(fold -> fold.tests().stream().anyMatch(test -> stuck.contains(test.subject())))
                .toList();
        if (theirs.stream().allMatch(fold -> fold.taughtClasses() < 2)) {
            return "its training had no other";
        }
        return theirs.stream().anyMatch(fold -> !fold.scarce().isEmpty())
                ? "it had too little to learn from"
                : "its features did not tell the activities apart. Check that the device recorded, that labels and signal line up, and that the method suits these activities";
    }
}
