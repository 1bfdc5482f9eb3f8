package org.boutline.core.evaluation.validation;

import java.util.List;
import java.util.function.Supplier;
import org.boutline.core.BadInputException;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Procedure 1 of Tadeusiak et al. */
final class LeaveOneBoutOut implements Validation {
    private static final int MOST_FOLDS = 5000;

    @Override
    public String id() {
        return "leave-one-bout-out";
    }

    @Override
    public String title() {
        return "Leave one bout out";
    }

    @Override
    public String description() {
        return "Tests each bout on a personal model trained on that subject's other bouts. It suits protocols"
                + " in which each activity is repeated several times.";
    }

    @Override
    public List<Setting> settings() {
        return List.of();
    }

    @Override
    public boolean sharesSubjects() {
        return true;
    }

    @Override
    public List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed) {
        int bouts =
                subjects.stream().mapToInt(subject -> subject.bouts().size()).sum();
        if (bouts > MOST_FOLDS) {
            throw new BadInputException(
                    "Leaving out each of %d bouts would train too many models; the most is %d. Choose fewer subjects or activities, or the validation pooled-split."
                            .formatted(bouts, MOST_FOLDS));
        }
        if (subjects.stream()
                .allMatch(subject -> Bouts.byActivity(subject.bouts()).size()
                        == subject.bouts().size())) {
            throw new BadInputException(
                    "No subject did any activity twice, so a bout that is left out has nothing to be learnt from."
                            + " Choose the validation within-subject or snippet.");
        }
        return new LazyFolds(subjects.stream()
                .flatMap(subject ->
                        subject.bouts().stream().<Supplier<Fold>>map(bout -> () -> fold(subject, bout.span())))
                .toList());
    }

    private static Fold fold(SubjectData subject, Interval bout) {
        // Whole minutes around the bout are predicted, so that the model is not told where it starts and ends.
        Interval around = new Interval(
                (Math.floorDiv(bout.startUs(), Micros.MINUTE) - 1) * Micros.MINUTE,
                (Math.ceilDiv(bout.endUs(), Micros.MINUTE) + 1) * Micros.MINUTE);
        return new Fold(
                List.of(Fold.trainOutside(subject, List.of(bout))),
                List.of(new Fold.Trial(subject, List.of(around), List.of(bout))));
    }
}
