package org.boutline.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.server.Lab;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.recording.Inbox;
import org.boutline.server.team.TaskPlanner;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Run;
import org.boutline.server.training.Runs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ModelTest extends Lab {
    @Inject
    Models models;

    @Inject
    Runs runs;

    @Inject
    Labelling labelling;

    @Inject
    TaskPlanner planner;

    @Inject
    Inbox inbox;

    private Person owner;
    private long study;
    private long subject;
    private long run;

    @BeforeEach
    void trainAModel() {
        owner = person();
        study = owner.api().importStudy(openToAll(SimulatedFolder.of(3, 15)).zip());
        subject = owner.api().subjectId(study, 0);
        run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        owner.api().settled(models.promote(owner.actor(), new ResultRef(run, 0)));
        settle(study);
    }

    private void settle(long studyId) {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> models.pending(owner.actor(), studyId).isEmpty());
    }

    private String page() {
        return new String(owner.api().bytes("/api/runs/" + run + "/report.html"), StandardCharsets.UTF_8);
    }

    @Test
    void itSuggestsExceptWhereAgreementIsMeasuredAndLabelsNewUploads() {
        Person ann = member(owner, study, Role.ANNOTATOR);
        Person ben = member(owner, study, Role.ANNOTATOR);
        String workspace = "/api/subjects/" + subject + "/workspace?for=label";
        assertThat(ann.api().get(workspace).at("/predictions/0/bouts").size()).isGreaterThanOrEqualTo(5);
        planner.plan(
                owner.actor(),
                study,
                new TaskPlanner.Order(
                        List.of(subject),
                        TaskPlanner.Cut.DAY,
                        List.of(ann.actor().accountId(), ben.actor().accountId()),
                        100));
        assertThat(ann.api().get(workspace).get("predictions")).isEmpty();

        List<String> rows = SimulatedFolder.acceleration(
                        List.of(new Episode(seconds(0, 60), Motion.RUNNING, "")), false, 8)
                .lines()
                .skip(1)
                .toList();
        String table = IntStream.range(0, rows.size())
                .mapToObj(i -> SimulatedFolder.START.plusMillis(40L * i) + "," + rows.get(i))
                .collect(Collectors.joining("\n"));
        long recording = inbox.receive(
                        owner.actor(),
                        study,
                        List.of(owner.api().upload("new.csv", table.getBytes(StandardCharsets.UTF_8))),
                        ZoneId.of("UTC"))
                .getFirst();
        await().atMost(Duration.ofMinutes(1))
                .until(() -> inbox.arrivals(owner.actor(), study).getFirst().job() == null);
        inbox.confirm(owner.actor(), List.of(new Inbox.Assignment(recording, "NEW", "hip")));
        settle(study);

        List<PredictedBout> bouts = models.bouts(owner.actor(), subjects.idOf(owner.actor(), study, "NEW"));
        assertThat(bouts.stream()
                        .filter(bout -> bout.activity().equals("running"))
                        .mapToDouble(bout -> bout.span().seconds())
                        .sum())
                .isCloseTo(60, within(6.0));
    }

    @Test
    void itMovesToAStudyThatItFitsAndToNoOther() throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        models.download(owner.actor(), study).content().writeTo(file);
        LongConsumer load =
                into -> models.load(owner.actor(), into, owner.api().upload("m.boutline-model", file.toByteArray()));
        SimulatedFolder folder = SimulatedFolder.of(1, 15);
        String listing = folder.text("recordings.csv");
        long same = owner.api().importStudy(folder.zip());
        long elsewhere = owner.api()
                .importStudy(folder.with("recordings.csv", listing.replace(",hip,", ",thigh,"))
                        .zip());
        long slower = owner.api()
                .importStudy(folder.with("recordings.csv", listing.replace(",25,", ",10,"))
                        .zip());

        load.accept(same);
        settle(same);

        assertThat(models.bouts(owner.actor(), owner.api().subjectId(same, 0)))
                .isNotEmpty()
                .isEqualTo(models.bouts(owner.actor(), subject));
        assertThatThrownBy(() -> load.accept(elsewhere)).hasMessageContainingAll("m.boutline-model", "placements hip");
        assertThatThrownBy(() -> load.accept(slower)).hasMessageContaining("10 Hz");
    }

    @Test
    void aRunKeepsItsLabelsWarnsOfChangesAndForgetsWhoWithdraws() {
        JsonNode figures = owner.api().get("/api/runs/" + run + "/report");
        assertThat(page()).doesNotContain("labels have changed");
        labelling.edit(
                owner.actor(),
                subject,
                ownSet(owner, subject),
                Edit.adding(
                        "",
                        List.of(new LabelledBout(
                                bout(owner, study, "lying", 0, 1).label(),
                                seconds(0, 60),
                                LabelledBout.Origin.SUGGESTION))));
        assertThat(page()).contains("labels have changed");
        Run again = runs.repeat(owner.actor(), run);
        owner.api().settled(again.jobId);
        assertThat(owner.api().get("/api/runs/" + again.id + "/report")).isEqualTo(figures);
        run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        assertThat(page()).contains("suggestions that were accepted");

        subjects.withdraw(owner.actor(), subject, "s1");

        assertThat(page()).contains("withdrawn").doesNotContain(">S1<");
        assertThat(models.get(owner.actor(), study).orElseThrow().withdrawals).isEqualTo(1);
        for (String table : sql.list(
                "select table_name from information_schema.columns where column_name = 'subject_id'",
                row -> row.getString(1))) {
            assertThat(sql.number("select count(*) from " + table + " where subject_id = ?", subject))
                    .as(table)
                    .isZero();
        }
        assertThat(sql.number("select count(*) from blob where study_id = ?", study))
                .as("four recordings and the model")
                .isEqualTo(5);
    }
}
