package org.boutline.core.report;

import java.util.List;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;

/**
 * A result whose subjects are kept apart from it, so that one who withdraws can be taken out.
 *
 * @param result has no subjects of its own
 * @param subjects may be empty
 */
public record ScoredResult(Result result, List<SubjectScore> subjects) {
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
}
