package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.evaluation.WholeBouts;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.study.Activity;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Adds the breakdown to scores that were stored without one, from the run's own labels and predictions. It is kept, so
 * that only the first opening of such a report has to read every timeline.
 */
@ApplicationScoped
class EarlierScores {
    @Inject
    Sql sql;

    @Inject
    RunInputs inputs;

    private record Header(long id, Result result) {}

    private record Outcome(long subjectId, SubjectScore score, RunResults.Timeline timeline) {}

    /** Needs a transaction. */
    void complete(long runId) {
        // A withdrawal or a second reader waits here, and not on rows that this is half way through.
        List<Activity> activities = Row.lock(Run.class, runId).setting().activities();
        Map<Long, List<Bout>> labels = inputs.stored(runId).stream()
                .collect(Collectors.toMap(
                        input -> input.facts().subjectId(),
                        input -> input.data().truth()));
        List<Header> headers = sql.list(
                "select id, result from run_result where run_id = ?",
                row -> new Header(row.getLong(1), Json.read(row.getString(2), Result.class)),
                runId);
        for (Header header : headers) {
            List<@Nullable Object[]> rows = new ArrayList<>();
            for (Outcome outcome : outcomes(header.id())) {
                List<Bout> whole =
                        WholeBouts.of(header.result(), activities, labels.getOrDefault(outcome.subjectId(), List.of()));
                rows.add(new Object[] {Json.write(completed(outcome, whole)), header.id(), outcome.subjectId()});
            }
            sql.batch("update run_outcome set scores = ? where result_id = ? and subject_id = ?", rows);
        }
    }

    private List<Outcome> outcomes(long resultId) {
        return sql.list(
                "select subject_id, scores, timeline from run_outcome where result_id = ?",
                row -> new Outcome(
                        row.getLong(1),
                        Json.read(row.getString(2), SubjectScore.class),
                        Json.read(row.getString(3), RunResults.Timeline.class)),
                resultId);
    }

    private static SubjectScore completed(Outcome outcome, List<Bout> wholeBouts) {
        SubjectScore score = outcome.score();
        SubjectResult result = new SubjectResult(
                score.subject(),
                score.confusion(),
                score.beforeSmoothing(),
                outcome.timeline().truth(),
                outcome.timeline().predicted(),
                wholeBouts);
        return new SubjectScore(
                score.subject(), score.confusion(), score.beforeSmoothing(), score.events(), Breakdown.of(result));
    }
}
