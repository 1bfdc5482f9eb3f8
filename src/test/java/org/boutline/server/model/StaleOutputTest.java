package org.boutline.server.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.study.LabelSource;
import org.boutline.server.Lab;
import org.boutline.server.access.Right;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.StudySettings;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.training.ResultRef;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
class StaleOutputTest extends Lab {
    @Inject
    Models models;

    @Inject
    Recordings recordings;

    private Person owner;
    private long study;
    private long subject;

    @BeforeEach
    void trainAModel() {
        owner = person();
        study = owner.api().importStudy(SimulatedFolder.of(2, 15).zip());
        subject = owner.api().subjectId(study, 0);
        long run = owner.api().run(study, Map.of("placements", List.of(List.of("hip"))));
        owner.api().settled(models.promote(owner.actor(), new ResultRef(run, 0)));
        settle();
    }

    private void settle() {
        await().atMost(Duration.ofMinutes(2))
                .until(() -> models.pending(owner.actor(), study).isEmpty());
    }

    private void configure(String zone, boolean applyByItself) {
        studies.update(
                owner.actor(),
                study,
                "Simulated",
                ZoneId.of(zone),
                "",
                new StudySettings(LabelSource.TRUSTWORTHY, 240, 10, false, 80, 10, applyByItself));
    }

    private void weigh(double weightKg) {
        subjects.update(
                owner.actor(), subject, new SubjectDetails("S1", 40.0, "f", 170.0, weightKg, "", null, null, Map.of()));
    }

    private SimulatedFolder export(String table) throws IOException {
        return SimulatedFolder.unzip(owner.api().bytes("/api/studies/" + study + "/tables/" + table));
    }

    @Test
    void whatIsOutOfDateIsLeftOutAndNamedUntilTheModelIsAppliedAgain() throws IOException {
        configure("Europe/Berlin", false);
        long recording = sql.number("select min(id) from recording where subject_id = ?", subject);
        DeviceClock clock =
                recordings.get(owner.actor(), recording, Right.MANAGE).clock();
        List<Runnable> changes = List.of(
                () -> weigh(70),
                () -> recordings.setClock(
                        owner.actor(),
                        recording,
                        clock.matching(clock.anchorDeviceUs(), seconds(7, 8).startUs())),
                () -> configure("Pacific/Honolulu", false));

        for (Runnable change : changes) {
            change.run();

            assertThat(models.bouts(owner.actor(), subject)).isEmpty();
            SimulatedFolder days = export("days");
            assertThat(days.text("days.csv")).doesNotContain("S1");
            assertThat(List.of(days, export("epochs")))
                    .allSatisfy(zip -> assertThat(zip.text("NOTES.txt")).contains("out of date", "S1"));

            models.applyTo(owner.actor(), study, subjects.list(owner.actor(), study));
            settle();
            assertThat(export("days").text("days.csv")).contains("S1");
            assertThat(export("days").files()).doesNotContainKey("NOTES.txt");
        }
    }

    @Test
    void aNewWeightOrZoneHasTheModelAppliedAgain() throws IOException {
        weigh(70);
        settle();
        assertThat(models.output(owner.actor(), subject).current()).isTrue();

        configure("Pacific/Honolulu", true);
        settle();
        assertThat(export("days").text("days.csv")).contains("S1,2025-03-02", "S2,2025-03-02");
    }
}
