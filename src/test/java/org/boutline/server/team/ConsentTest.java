package org.boutline.server.team;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.boutline.SimulatedFolder;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.Edit;
import org.boutline.server.camera.Cameras;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.imports.Importing;
import org.boutline.server.model.Models;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Subject;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ConsentTest extends TeamLab {
    private static final Map<String, ?> ON_THE_HIP = Map.of("placements", List.of(List.of("hip")));
    private static final String LEFT_OUT = "1 subject is left out because consent was refused or withdrawn.";

    @Inject
    Runs runs;

    @Inject
    Models models;

    @Inject
    Cameras cameras;

    @Inject
    Recordings recordings;

    private JsonNode result(long run) {
        return owner.api().get("/api/runs/" + run + "/report").at("/results/0");
    }

    private void promote(long run) {
        owner.api().settled(models.promote(owner.actor(), new ResultRef(run, 0)));
        await().atMost(Duration.ofMinutes(2))
                .until(() -> models.pending(owner.actor(), study).isEmpty());
    }

    @Test
    void nobodyIsAssignedWithoutConsentAndUnrecordedConsentExcludesNobody() {
        open(layered(3).with("subjects.csv", "subject,consent\nS1,withdrawn\nS2,yes\nS3,\n"));

        assertThat(assign(0, ann).notices()).containsExactly("Left out because consent was refused or withdrawn: S1.");

        assertThat(queues.of(ann.actor(), study).tasks())
                .extracting(Queues.Item::subject)
                .containsExactly("S2", "S3");
        long reference = sets.list(owner.actor(), study).getFirst().set().id;
        assertThatThrownBy(() -> planner.assignReference(
                        owner.actor(), ben.actor().accountId(), reference, subject, Interval.ALWAYS))
                .hasMessageContaining("consent");
    }

    @Test
    void tasksAreOnHoldUntilConsentIsBack() {
        open(layered(1));
        assign(100, ann, ben);
        handIn(ben, bout("lying", 0, 10));
        UUID task = firstTask(ann);
        long set = label(ann, task, bout("lying", 0, 10));

        setConsent(owner, subject, false, null);

        assertThat(queues.of(ann.actor(), study).tasks()).isEmpty();
        assertThat(ann.api().status(workspace("task:" + task))).isEqualTo(403);
        assertRefused(
                Refusal.Reason.FORBIDDEN,
                () -> labelling.edit(ann.actor(), subject, set, Edit.adding("", List.of(bout("lying", 10, 20)))));
        assertRefused(Refusal.Reason.NOT_FOUND, () -> queues.submit(ann.actor(), task));

        setConsent(owner, subject, true, null);
        queues.submit(ann.actor(), task);
        String agreement = "/api/studies/" + study + "/agreement";
        assertThat(owner.api().get(agreement).get("pairs")).hasSize(1);
        setConsent(owner, subject, false, null);
        assertThat(owner.api().get(agreement).get("pairs")).isEmpty();
    }

    @Test
    void runsAndTheModelLeaveOutWhoeverRefusesAndSaySo() {
        open(SimulatedFolder.of(3, 15));
        long earlier = owner.api().run(study, ON_THE_HIP);
        promote(earlier);
        JsonNode whole = result(earlier);

        setConsent(owner, subject, false, null);

        assertThat(result(earlier).get("subjects").asInt()).isEqualTo(2);
        assertThat(result(earlier).get("warnings").toString()).contains("Start a new run");
        assertThat(new String(owner.api().bytes("/api/runs/" + earlier + "/report.html"), StandardCharsets.UTF_8))
                .contains("consent")
                .doesNotContain(">S1<");
        assertThat(owner.api().get(workspace("look")).get("predictions")).isEmpty();
        assertRefused(Refusal.Reason.CONFLICT, () -> models.download(owner.actor(), study));
        Run repeated = runs.repeat(owner.actor(), earlier);
        owner.api().settled(repeated.jobId);
        for (long run : List.of(repeated.id, owner.api().run(study, ON_THE_HIP))) {
            assertThat(sql.number("select count(*) from run_input where run_id = ?", run))
                    .isEqualTo(2);
            assertThat(result(run).get("warnings")).map(JsonNode::asText).contains(LEFT_OUT);
        }
        promote(earlier);
        for (String table : List.of("model_subject", "model_output")) {
            assertThat(sql.number("select count(*) from " + table + " where subject_id = ?", subject))
                    .as(table)
                    .isZero();
        }
        assertThat(models.get(owner.actor(), study).orElseThrow().withdrawals).isZero();

        setConsent(owner, subject, true, null);
        assertThat(result(earlier)).isEqualTo(whole);
    }

    @Test
    void aReportStillOpensWhenAllItsSubjectsHaveRefused() {
        open(SimulatedFolder.of(2, 15));
        long run = owner.api().run(study, ON_THE_HIP);

        subjects.list(owner.actor(), study).forEach(each -> setConsent(owner, each.id, false, null));

        assertThat(result(run).get("subjects").asInt()).isZero();
        assertThat(result(run).get("accuracy").isNumber()).isFalse();
        assertThat(new String(owner.api().bytes("/api/runs/" + run + "/report.html"), StandardCharsets.UTF_8))
                .contains("withdrawn consent since this run: 2");
    }

    private long uploadImages() throws IOException {
        long camera = cameras.receive(
                owner.actor(),
                subject,
                List.of(owner.api()
                        .upload("camera.zip", SimulatedFolder.camera(1).zip())),
                ZoneId.of("Europe/Berlin"));
        owner.api().settled(recordings.get(owner.actor(), camera, Right.MANAGE).jobId);
        return camera;
    }

    @Test
    void imagesAreNotAddedOrReleasedWithoutTheStudysConsent() throws IOException {
        open(layered(1));
        long camera = uploadImages();

        setConsent(owner, subject, false, true);

        assertRefused(Refusal.Reason.CONFLICT, () -> cameras.release(owner.actor(), camera, ""));
        assertRefused(Refusal.Reason.CONFLICT, this::uploadImages);
    }

    @Test
    void revokedCameraConsentStopsEveryWayToAnImage() throws IOException {
        open(openToAll(layered(1)));
        long camera = uploadImages();
        cameras.release(owner.actor(), camera, "");
        String image = "/api/images/" + cameras.forReview(owner.actor(), camera).ids()[0];
        assertThat(ann.api().status(image)).isEqualTo(200);

        setConsent(owner, subject, true, false);

        assertRefused(Refusal.Reason.CONFLICT, () -> cameras.download(owner.actor(), camera));
        assertRefused(Refusal.Reason.CONFLICT, () -> cameras.forReview(owner.actor(), camera));
        assertThat(List.of(ann, owner))
                .allSatisfy(person -> assertThat(person.api().status(image)).isEqualTo(404));
        assertThat(SimulatedFolder.unzip(owner.api().bytes("/api/studies/" + study + "/export?images=true"))
                        .files()
                        .keySet())
                .noneMatch(name -> name.endsWith(".jpg"));
    }

    @Test
    void aStudyFolderReportsAConsentThatItDoesNotUnderstand() {
        Person importer = person();

        JsonNode started = importer.api()
                .post(
                        "/api/studies/import",
                        layered(2)
                                .with("subjects.csv", "subject,consent\nS1,yes\nS2,nein\n")
                                .zip());

        assertThat(importer.api()
                        .settled(started.get("job").asLong())
                        .get("message")
                        .asText())
                .contains("subjects.csv", "row 3", "\"nein\"");
    }

    @Test
    void aSpreadsheetReportsAConsentThatItDoesNotUnderstandAndKeepsTheCell() {
        Person importer = person();
        long empty = studies.create(importer.actor(), "Empty", ZoneId.of("UTC")).id;
        Importing file = importing(
                importer, empty, ImportKind.SUBJECTS, "people.csv", "subject,consent\nP1,revoked\nP2,by phone\n");

        assertThat(file.preview().warnings()).singleElement().asString().contains("\"by phone\" of P2 in row 3");
        file.confirm();

        List<Subject> enrolled = subjects.list(importer.actor(), empty);
        assertThat(enrolled).extracting(each -> each.consent).containsExactly(false, null);
        assertThat(enrolled.getLast().details().fields()).containsEntry("consent", "by phone");
    }
}
