package org.boutline.server.job;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.boutline.server.Lab;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Role;
import org.boutline.server.study.Placement;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class JobsTest extends Lab {
    /** Writes a placement, then ends as its payload says, but only at its first attempt. */
    @ApplicationScoped
    static class Trial implements JobKind<String> {
        private final Set<Long> tried = ConcurrentHashMap.newKeySet();

        @Inject
        Sql sql;

        @Override
        public String id() {
            return "trial";
        }

        @Override
        public Lane lane() {
            return Lane.ANALYSIS;
        }

        @Override
        public Class<String> payloadType() {
            return String.class;
        }

        @Override
        public void run(String ending, JobContext context) {
            context.commit(() -> {
                Placement.ensure(context.studyId(), "written");
                switch (tried.add(context.studyId()) ? ending : "succeed") {
                    case "wait" ->
                        await().forever().pollInSameThread().until(() -> {
                            context.report(0.5, "Halfway");
                            return false;
                        });
                    case "memory" -> context.report(0, new long[Integer.MAX_VALUE - 8].length + " numbers");
                    case "disk" ->
                        sql.update(
                                "do $$ begin raise exception 'could not extend file' using errcode = 'disk_full'; end $$");
                    default -> {}
                }
                return "Finished";
            });
        }
    }

    @Inject
    Trial trial;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    private Person owner;
    private long study;

    @BeforeEach
    void openStudy() {
        owner = person();
        study = studies.create(owner.actor(), "Jobs", ZoneId.of("UTC")).id;
    }

    private long written() {
        return sql.number("select count(*) from placement where study_id = ?", study);
    }

    @Test
    void aCancelledJobLeavesNothingAndCanBeRetriedWhileImportsPassIt() {
        long job = jobs.submit(study, "Waits", trial, "wait");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> jobs.status(owner.actor(), job).message().equals("Halfway"));
        smallStudy(owner, 1);
        assertThat(owner.api().get("/api/jobs/" + job).get("progress").asDouble())
                .isEqualTo(0.5);

        assertThat(owner.api()
                        .post("/api/jobs/" + job + "/cancel", null)
                        .get("state")
                        .asText())
                .isEqualTo("cancelled");
        assertThat(written()).isZero();
        owner.api().post("/api/jobs/" + job + "/retry", null);

        assertThat(owner.api().settled(job).get("message").asText()).isEqualTo("Finished");
        assertThat(written()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"memory, ran out of memory", "disk, disk is full"})
    void runningOutOfRoomFailsOnlyThatJob(String ending, String message) {
        JsonNode status = owner.api().settled(jobs.submit(study, "Fails", trial, ending));

        assertThat(status.get("state").asText()).isEqualTo("failed");
        assertThat(status.get("message").asText()).contains(message);
        assertThat(written()).isZero();
        assertThat(owner.api()
                        .settled(jobs.submit(study, "Works", trial, "succeed"))
                        .get("state")
                        .asText())
                .isEqualTo("done");
    }

    @Test
    void aPiSteersAnalysesButNoUploadAndBothAreAudited() {
        Person pi = member(owner, study, Role.PI);
        long upload = sql.number("""
   insert into job (study_id, kind, title, payload, state, progress, message, problems, attempt, starts, worker, created_at)
   values (?, 'read-recording', 'Read Roswitha.cwa', '{}', 'QUEUED', 0, '', '[]', 0, 0, '', now()) returning id""", study);
        long analysis = jobs.submit(study, "Waits", trial, "wait");

        jobs.cancel(pi.actor(), analysis);
        assertRefused(Refusal.Reason.FORBIDDEN, () -> jobs.cancel(pi.actor(), upload));
        jobs.cancel(owner.actor(), upload);
        jobs.cancel(owner.actor(), upload);
        assertRefused(Refusal.Reason.FORBIDDEN, () -> jobs.retry(pi.actor(), upload));

        assertThat(audit.events(owner.actor(), study, new Audit.Filter(null, " job ", null, null), 0, 9))
                .map(event -> event.username() + ": " + event.detail())
                .containsExactly(
                        owner.actor().username() + ": Cancelled the upload job " + upload,
                        pi.actor().username() + ": Cancelled the analysis job " + analysis);
    }
}
