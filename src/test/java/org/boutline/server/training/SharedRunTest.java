package org.boutline.server.training;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boutline.SimulatedFolder;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.server.Json;
import org.boutline.server.StudyLab;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class SharedRunTest extends StudyLab {
    private static final RunSpec RUN = new RunSpec("movelets", List.of(), "loso", Map.of());

    @Inject
    Runs runs;

    @Inject
    RunInputs inputs;

    @Inject
    Jobs jobs;

    @BeforeEach
    void openStudy() {
        open(SimulatedFolder.of(4, 10));
    }

    private Run shared(RunSpec spec, boolean held) {
        Run run = SeveralWorkers.share(sql, held, () -> runs.start(owner.actor(), study, spec));
        settle();
        return run;
    }

    /** The change is made before any worker can see the run. */
    private Run alone(RunSpec spec, Consumer<Run> change) {
        Run run = QuarkusTransaction.requiringNew().call(() -> {
            Run started = runs.start(owner.actor(), study, spec);
            change.accept(started);
            return started;
        });
        settle();
        return run;
    }

    private List<String> stored(Run run) {
        List<String> rows = sql.list("""
                select concat(position, result, insights, subject_id, scores, timeline)
                from run_result join run_outcome on result_id = id where run_id = ? order by position, subject_id""", row -> row.getString(1), run.id);
        assertThat(rows).as(status(run).message()).isNotEmpty();
        return rows;
    }

    private JobStatus status(Run run) {
        return jobs.status(owner.actor(), run.jobId);
    }

    private long rows(String table, Run run) {
        return sql.number("select count(*) from " + table + " where run_id = ?", run.id);
    }

    private JobStatus retried(Run run) {
        jobs.retry(owner.actor(), run.jobId);
        settle();
        return status(run);
    }

    @Test
    void partsStoreWhatOneWorkerDoesAndLeaveNothingElse() {
        RunSpec spec = new RunSpec("auto,movelets", List.of(List.of("hip")), "pooled-split", Map.of("repeats", "2"));

        Run run = shared(spec, false);

        assertThat(stored(run)).isEqualTo(stored(alone(spec, _ -> {})));
        assertThat(List.of("run_share", "run_fold", "run_fold_test")).allMatch(table -> rows(table, run) == 0);
    }

    @Test
    void aRetryKeepsThePartsThatAreDone() {
        Run run = shared(RUN, true);
        assertThat(status(run).progress()).isBetween(0.66, 0.67);
        assertThat(rows("run_result", run)).isZero();
        assertThat(owner.api().status("/api/runs/" + run.id + "/report")).isEqualTo(409);

        assertThat(retried(run).state()).isEqualTo(JobState.DONE);

        assertThat(sql.number("select max(attempt) from job where parent_id = ?", run.jobId))
                .isEqualTo(1);
        assertThat(stored(run)).isEqualTo(stored(alone(RUN, _ -> {})));
    }

    @Test
    void partsThatDoNotFitAreNeverSummed() {
        Run run = shared(RUN, true);
        long last = owner.api().subjectId(study, 3);

        setConsent(owner, last, false, null);
        assertThat(retried(run).message()).contains("refused or withdrawn consent");
        setConsent(owner, last, true, null);
        sql.update("update run_share set software_version = 'other' where run_id = ?", run.id);
        assertThat(retried(run).message()).contains("another release");
        subjects.withdraw(owner.actor(), last, "S4");
        assertThat(retried(run).message()).contains("withdrew while this run worked");

        assertThat(List.of("run_result", "run_fold", "run_fold_test")).allMatch(table -> rows(table, run) == 0);
    }

    @Test
    void aRunWhoseRecordingIsDeletedWhileItWorksKeepsNoResults() {
        Run run = alone(RUN, started -> jobs.cancel(owner.actor(), started.jobId));
        long recording = sql.number("select min(id) from recording where subject_id = ?", subject);

        // The lock holds the run back when it has trained, and is about to store what it found.
        QuarkusTransaction.requiringNew().run(() -> {
            sql.number("select id from run where id = ? for update", run.id);
            QuarkusTransaction.requiringNew().run(() -> jobs.retry(owner.actor(), run.jobId));
            await().pollInSameThread()
                    .atMost(Duration.ofMinutes(3))
                    .until(() -> sql.number(
                                    "select count(*) from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))")
                            > 0);
            recordings.delete(owner.actor(), recording);
        });
        settle();

        assertThat(status(run).state()).isEqualTo(JobState.FAILED);
        assertThat(status(run).message()).contains("recording of this run has since been deleted");
        assertThat(List.of("run_result", "run_share", "run_fold")).allMatch(table -> rows(table, run) == 0);
    }

    @Test
    void aWithdrawalBeforeAnyPartHasBegunOnlyLeavesTheSubjectOut() {
        Run run = SeveralWorkers.share(sql, false, () -> {
            Run started = runs.start(owner.actor(), study, RUN);
            subjects.withdraw(owner.actor(), subject, "S1");
            return started;
        });
        settle();

        assertThat(stored(run)).isEqualTo(stored(alone(RUN, _ -> {})));
    }

    @Test
    void aJobThatTheFirstReleaseQueuedStillRuns() {
        List<RunSpec> specs = List.of(
                new RunSpec("movelets", List.of(List.of("hip")), "loso", Map.of()),
                new RunSpec("movelets", List.of(List.of("wrist")), "loso", Map.of()));

        Run run = alone(RUN, started -> {
            sql.update(
                    "update job set payload = ? where parent_id = ?",
                    Json.write(Map.of("runId", started.id, "firstPosition", 0, "specs", specs)),
                    started.jobId);
            for (SubjectInput input : inputs.usable(started.id)) {
                sql.update(
                        "update run_input set data = ?, truth = null where run_id = ? and subject_id = ?",
                        Json.write(input.data()),
                        started.id,
                        input.facts().subjectId());
            }
        });

        assertThat(stored(run)).isEqualTo(stored(alone(RUN, _ -> {})));
    }

    @Test
    void anEstimateStartsNothingAndRefusesWhatARunWould() {
        String route = "/api/studies/" + study + "/runs/estimate";

        assertThat(owner.api().post(route, Map.of()).get("text").asText()).contains("12 models on 1 worker", "rough");
        assertThat(owner.api()
                        .send("POST", route, Map.of("validation", "across-visits"))
                        .statusCode())
                .isEqualTo(400);
        assertThat(runs.list(owner.actor(), study)).isEmpty();
    }
}
