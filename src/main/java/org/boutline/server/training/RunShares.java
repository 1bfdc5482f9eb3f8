package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.boutline.core.evaluation.Evaluation;
import org.boutline.core.evaluation.FoldOutcome;
import org.boutline.core.evaluation.Share;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.Version;

/** Keeps the shares of a run that are done, until the last one is. Its callers hold the run's lock to change anything. */
@ApplicationScoped
class RunShares {
    @Inject
    Sql sql;

    private record Test(int fold, int ordinal, FoldOutcome.Tested tested) {}

    /** Refuses to go on if a share that is done had other subjects, and so other folds, or other software. */
    void requireAlike(long runId, int subjects) {
        if (sql.number("select count(*) from run_share where run_id = ? and subjects <> ?", runId, subjects) > 0) {
            throw EvaluationJob.withdrawn();
        }
        if (sql.number(
                        "select count(*) from run_share where run_id = ? and software_version <> ?",
                        runId,
                        Version.CURRENT)
                > 0) {
            throw Refusal.conflict("Part of this run was done by another release of Boutline, so the parts do not fit."
                    + " Give all workers the same release, and start a new run.");
        }
    }

    boolean isLast(long runId, Share share) {
        return sql.number("select count(*) from run_share where run_id = ?", runId) == share.count() - 1;
    }

    void store(long runId, Share share, List<Evaluation.Piece> pieces, List<SubjectInput.Facts> subjects) {
        Map<String, Long> ids =
                subjects.stream().collect(Collectors.toMap(SubjectInput.Facts::code, SubjectInput.Facts::subjectId));
        sql.update(
                "insert into run_share (run_id, share, subjects, software_version) values (?, ?, ?, ?)",
                runId,
                share.index(),
                subjects.size(),
                Version.CURRENT);
        for (Evaluation.Piece piece : pieces) {
            sql.update(
                    "insert into run_fold (run_id, position, fold, outcome) values (?, ?, ?, ?)",
                    runId,
                    piece.position(),
                    piece.fold(),
                    Json.write(piece.outcome().withTests(List.of())));
            List<FoldOutcome.Tested> tests = piece.outcome().tests();
            for (int ordinal = 0; ordinal < tests.size(); ordinal++) {
                sql.update(
                        "insert into run_fold_test (run_id, position, fold, ordinal, subject_id, test)"
                                + " values (?, ?, ?, ?, ?, ?)",
                        runId,
                        piece.position(),
                        piece.fold(),
                        ordinal,
                        Objects.requireNonNull(ids.get(tests.get(ordinal).subject())),
                        Json.write(tests.get(ordinal)));
            }
        }
    }

    /** One result's outcomes in the order of the folds: those that are stored, and those among the last share's pieces. */
    List<FoldOutcome> outcomes(long runId, int position, List<Evaluation.Piece> last) {
        Map<Integer, SortedMap<Integer, FoldOutcome.Tested>> tests = new HashMap<>();
        for (Test test : tests(runId, position)) {
            tests.computeIfAbsent(test.fold(), _ -> new TreeMap<>()).put(test.ordinal(), test.tested());
        }
        SortedMap<Integer, FoldOutcome> byFold = new TreeMap<>();
        sql.list(
                        "select fold, outcome from run_fold where run_id = ? and position = ?",
                        row -> Map.entry(row.getInt(1), Json.read(row.getString(2), FoldOutcome.class)),
                        runId,
                        position)
                .forEach(fold -> byFold.put(
                        fold.getKey(),
                        fold.getValue()
                                .withTests(List.copyOf(tests.getOrDefault(fold.getKey(), new TreeMap<>())
                                        .values()))));
        last.stream()
                .filter(piece -> piece.position() == position)
                .forEach(piece -> byFold.put(piece.fold(), piece.outcome()));
        return List.copyOf(byFold.values());
    }

    /** Every model may show any subject's signal in its insights. That the shares were done is still known afterwards. */
    void eraseOutcomes(long runId) {
        sql.update("delete from run_fold where run_id = ?", runId);
    }

    void delete(long runId) {
        eraseOutcomes(runId);
        sql.update("delete from run_share where run_id = ?", runId);
    }

    /** A subject at a time, since the driver holds all the text of an answer at once. */
    private List<Test> tests(long runId, int position) {
        List<Test> tests = new ArrayList<>();
        for (long subjectId : sql.list(
                "select distinct subject_id from run_fold_test where run_id = ? and position = ?",
                row -> row.getLong(1),
                runId,
                position)) {
            tests.addAll(sql.list(
                    "select fold, ordinal, test from run_fold_test where subject_id = ? and run_id = ? and position = ?",
                    row -> new Test(
                            row.getInt(1), row.getInt(2), Json.read(row.getString(3), FoldOutcome.Tested.class)),
                    subjectId,
                    runId,
                    position));
        }
        return tests;
    }
}
