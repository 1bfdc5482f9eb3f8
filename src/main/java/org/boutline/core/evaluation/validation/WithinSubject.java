package org.boutline.core.evaluation.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Blocks are cut by the clock and not at bouts, so their edges tell the model nothing about the test's labels. */
final class WithinSubject implements Validation {
    private static final Setting FOLDS = Setting.integer(
            "folds", "Folds", "How many folds each subject's blocks of time are dealt into.", 2, 100, 5);
    private static final Setting BLOCK = Setting.number(
            "blockSeconds",
            "Block (s)",
            "The length of the blocks of time. Longer blocks keep training and test further apart.",
            5,
            86_400,
            60);

    @Override
    public String id() {
        return "within-subject";
    }

    @Override
    public String title() {
        return "Within each subject";
    }

    @Override
    public String description() {
        return "Cuts each subject's time into blocks, deals them into folds in turn, and tests each fold on a"
                + " model of that subject's other blocks. This tells how well a personal model does.";
    }

    @Override
    public List<Setting> settings() {
        return List.of(FOLDS, BLOCK);
    }

    @Override
    public boolean sharesSubjects() {
        return true;
    }

    @Override
    public void checkWindow(double windowSeconds, Settings settings) {
        Validations.requireSeconds(BLOCK, settings, 2 * windowSeconds);
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        long blockUs = Micros.ofSeconds(settings.number(BLOCK));
        List<Supplier<Fold>> folds = new ArrayList<>();
        for (SubjectData subject : subjects) {
            long[] blocks = subject.bouts().stream()
                    .flatMapToLong(bout -> LongStream.range(
                            Math.floorDiv(bout.startUs(), blockUs), Math.ceilDiv(bout.endUs(), blockUs)))
                    .distinct()
                    .toArray();
            int count = Math.min(settings.integer(FOLDS), blocks.length);
            for (int fold = 0; count > 1 && fold < count; fold++) {
                List<Interval> tested = IntStream.iterate(fold, i -> i < blocks.length, i -> i + count)
                        .mapToObj(i -> new Interval(blocks[i] * blockUs, (blocks[i] + 1) * blockUs))
                        .toList();
                folds.add(() ->
                        new Fold(List.of(Fold.trainOutside(subject, tested)), List.of(Fold.Trial.of(subject, tested))));
            }
        }
        if (folds.isEmpty()) {
            throw new BadInputException(
                    "No subject has labels in more than one block of time. Set a shorter blockSeconds.");
        }
        return new LazyFolds(folds);
    }
}
