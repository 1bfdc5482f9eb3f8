package org.boutline.core.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.stats.BoutLengths;
import org.boutline.core.report.stats.Breakdown;

/**
 * A result whose subjects are kept apart from it, so that one who withdraws can be taken out.
 *
 * @param result has no subjects of its own
 * @param subjects may be empty
 */
public record ScoredResult(Result result, List<SubjectScore> subjects) {
    /** The warning for a result that was {@link #testedOnLongBoutsOnly()}. */
    public static final String LONG_BOUTS_ONLY =
            "Tested on long bouts only: less than %s of the tested time lies in bouts known to last under %s s. Free living, with its short bouts, will score lower."
                    .formatted(Words.percent(BoutLengths.NOTABLE_SHARE), BoutLengths.LONG_SECONDS);

    private static final double MOST_CALIBRATION_ERROR = 0.2;
    public static final String MISCALIBRATED =
            "Do not read its confidence as the chance of being right: the two differ by more than %s on average."
                    .formatted(MOST_CALIBRATION_ERROR);

    public static ScoredResult of(Result result) {
        return new ScoredResult(
                result.withoutSubjects(result.insights()),
                result.subjects().stream()
                        .map(subject -> SubjectScore.of(subject, result.classes()))
                        .toList());
    }

    /** The sum of the subjects' matrices. */
    public Confusion pooled() {
        return subjects.stream()
                .map(SubjectScore::confusion)
                .reduce(Confusion.empty(result.classes().size()), Confusion::plus);
    }

    /** The sum of the subjects' breakdowns. Undefined if any has none, as the rest would pass for the whole. */
    public Optional<Breakdown> breakdown() {
        Breakdown sum = Breakdown.NONE;
        for (SubjectScore subject : subjects) {
            if (subject.breakdown() == null) {
                return Optional.empty();
            }
            sum = sum.plus(subject.breakdown());
        }
        return Optional.of(sum);
    }

    public boolean testedOnLongBoutsOnly() {
        return breakdown().filter(sum -> sum.lengths().longOnly()).isPresent();
    }

    /** As they hold for its present subjects. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(result.warningsFor(subjects.size(), pooled()));
        if (testedOnLongBoutsOnly()) {
            warnings.add(LONG_BOUTS_ONLY);
        }
        if (breakdown().filter(ScoredResult::isMiscalibrated).isPresent()) {
            warnings.add(MISCALIBRATED);
        }
        return List.copyOf(warnings);
    }

    public static boolean isMiscalibrated(Breakdown breakdown) {
        return breakdown.reliability().expectedError().orElse(0) > MOST_CALIBRATION_ERROR;
    }
}
