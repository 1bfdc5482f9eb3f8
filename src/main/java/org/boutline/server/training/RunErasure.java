package org.boutline.server.training;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.Map;
import java.util.TreeMap;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.job.JobErasure;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;

/** Takes a withdrawing subject's code out of every run, and marks the runs that used their data. */
@ApplicationScoped
public class RunErasure {
    @Inject
    RunInputs inputs;

    @Inject
    RunResults results;

    @Inject
    RunShares shares;

    @Inject
    EvaluationJob evaluation;

    @Inject
    JobErasure jobs;

    @Inject
    Sql sql;

    /** By run: the code that the subject had in it, which may have been changed since. */
    public Map<Long, String> codesOf(Subject subject) {
        Map<Long, String> codes = new TreeMap<>();
        sql.list(
                        "select run_id, facts from run_input where subject_id = ?",
                        row -> Map.entry(
                                row.getLong(1),
                                Json.read(row.getString(2), SubjectInput.Facts.class)
                                        .code()),
                        subject.id)
                .forEach(run -> codes.put(run.getKey(), run.getValue()));
        return codes;
    }

    /** First of all, since a run that finishes locks its own row before its job's. */
    void onWithdrawal(@Observes @Priority(1) Subjects.Withdrawing event) {
        Subject subject = event.subject();
        Map<Long, String> codes = codesOf(subject);
        codes.forEach((runId, code) -> {
            Run run = Row.lock(Run.class, runId);
            boolean used = inputs.used(runId).stream().anyMatch(facts -> facts.subjectId() == subject.id);
            run.withdrawals += used ? 1 : 0;
            run.spec = SubjectCodes.erase(run.spec, code);
            results.erase(runId, code, used);
            shares.eraseOutcomes(runId);
        });
        jobs.rewrite(
                subject.studyId,
                evaluation,
                (part, json) -> SubjectCodes.erase(json, codes.getOrDefault(part.runId(), subject.code)));
    }
}
