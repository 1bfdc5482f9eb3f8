package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.report.SubjectScore;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;

/** A run's results in the database. It checks no permissions. */
@ApplicationScoped
public class RunResults {
    @Inject
    Sql sql;

    @Inject
    EarlierScores earlier;

    @Inject
    RunInputs inputs;

    /** One subject's scored truth and predictions in one result. */
    public record Timeline(List<Bout> truth, List<PredictedBout> predicted) {}

    void store(long runId, int position, Result result, List<SubjectInput.Facts> subjects) {
        Map<String, Long> ids =
                subjects.stream().collect(Collectors.toMap(SubjectInput.Facts::code, SubjectInput.Facts::subjectId));
        long resultId = sql.number(
                "insert into run_result (run_id, position, result, insights) values (?, ?, ?, ?) returning id",
                runId,
                position,
                Json.write(result.withoutSubjects(List.of())),
                Json.write(new Insights(result.insights())));
        for (SubjectResult subject : result.subjects()) {
            sql.update(
                    "insert into run_outcome (result_id, subject_id, scores, timeline) values (?, ?, ?, ?)",
                    resultId,
                    Objects.requireNonNull(ids.get(subject.subject())),
                    Json.write(SubjectScore.of(subject, result.classes())),
                    Json.write(new Timeline(subject.truth(), subject.bouts())));
        }
    }

    /** Gives Jackson the list's element type. */
    private record Insights(List<Insight> all) {}

    /** Without the scores or codes of subjects who no longer consent, or insights that could show them. Needs a transaction. */
    public List<ScoredResult> of(long runId) {
        List<ScoredResult> stored = read(runId);
        if (stored.stream().allMatch(result -> result.breakdown().isPresent())) {
            return stored;
        }
        earlier.complete(runId);
        return read(runId);
    }

    private List<ScoredResult> read(long runId) {
        Set<Long> refused = inputs.refusedSince(runId);
        List<String> unnamed = inputs.refusedCodes(runId);
        boolean whole = inputs.usedWithoutConsent(runId).isEmpty();
        Map<Long, List<SubjectScore>> scores = new HashMap<>();
        sql.list(
                """
                select r.id, o.scores from run_result r join run_outcome o on o.result_id = r.id
                join run_input i on i.run_id = r.run_id and i.subject_id = o.subject_id
                where r.run_id = ? and o.subject_id <> all(?) order by i.position""",
                row -> scores.computeIfAbsent(row.getLong(1), _ -> new ArrayList<>())
                        .add(Json.read(row.getString(2), SubjectScore.class)),
                runId,
                refused);
        return sql.list(
                "select id, result, insights from run_result where run_id = ? order by position",
                row -> new ScoredResult(
                        Json.read(SubjectCodes.erase(row.getString(2), unnamed), Result.class)
                                .withoutSubjects(
                                        whole
                                                ? Json.read(row.getString(3), Insights.class)
                                                        .all()
                                                : List.of()),
                        scores.getOrDefault(row.getLong(1), List.of())),
                runId);
    }

    /** Without its subjects and insights. */
    public Result header(long runId, int position) {
        return sql.first(
                        "select result from run_result where run_id = ? and position = ?",
                        row -> Json.read(row.getString(1), Result.class),
                        runId,
                        position)
                .orElseThrow(Refusal::notFound);
    }

    public Optional<Timeline> timeline(long runId, int position, long subjectId) {
        return sql.first(
                "select timeline from run_outcome join run_result on id = result_id"
                        + " where run_id = ? and position = ? and subject_id = ?",
                row -> Json.read(row.getString(1), Timeline.class),
                runId,
                position,
                subjectId);
    }

    /** The latest run that predicted this subject, with its last result, which has the most placements. */
    public Optional<ResultRef> latestFor(long subjectId) {
        return sql.first(
                "select run_id, position from run_outcome join run_result on id = result_id"
                        + " where subject_id = ? order by run_id desc, position desc limit 1",
                row -> new ResultRef(row.getLong(1), row.getInt(2)),
                subjectId);
    }

    /** @param used whether the run used the subject, so that its insights may show them */
    void erase(long runId, String code, boolean used) {
        for (Map.Entry<Long, String> result : sql.list(
                "select id, result from run_result where run_id = ?",
                row -> Map.entry(row.getLong(1), row.getString(2)),
                runId)) {
            sql.update(
                    "update run_result set result = ? where id = ?",
                    SubjectCodes.erase(result.getValue(), code),
                    result.getKey());
        }
        if (used) {
            sql.update(
                    "update run_result set insights = ? where run_id = ?", Json.write(new Insights(List.of())), runId);
        }
    }
}
