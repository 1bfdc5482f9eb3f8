package org.boutline.server.exchange;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Micros;
import org.boutline.server.Lab;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Labelling;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.StudySettings;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExportTest extends Lab {
    private static final String HOSTILE = "=HYPERLINK(\"x\"); <b>'--";

    @Inject
    Recordings recordings;

    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    @Inject
    Labelling labelling;

    @Inject
    Exports exports;

    @Inject
    LabelExports labelExports;

    @Inject
    LabelSets sets;

    /** A study in which something of every kind was changed after the import. */
    private long livedInStudy(Person owner) {
        long study = owner.api().importStudy(SimulatedFolder.of(3, 15).zip());
        Actor actor = owner.actor();
        Subject first = subjects.list(actor, study).getFirst();
        subjects.update(
                actor,
                first.id,
                new SubjectDetails("S1", 41.0, "female", 170.0, 60.5, "left", true, false, Map.of("site", HOSTILE)));
        List<Recordings.Entry> own = recordings.list(actor, study, List.of(first));
        DeviceClock clock = own.getFirst().recording().clock();
        recordings.setClock(
                actor,
                own.getFirst().recording().id,
                new DeviceClock(clock.utcOffsetSeconds(), 1_250_000, 80, clock.anchorDeviceUs()));
        recordings.setAxisFix(actor, own.getLast().recording().id, new AxisFix(-1, -2, 3));
        Label lying = schemes.get(actor, study).labelNamed("lying").orElseThrow();
        schemes.updateLabel(
                actor, lying.id, new LabelDetails("-lying", null, "#123456", "z", HOSTILE, null, "", false));
        LabelledBout sitting = bout(owner, study, "sitting", 2, 9);
        labelling.edit(
                actor,
                first.id,
                ownSet(owner, first.id),
                Edit.adding(
                        "",
                        List.of(new LabelledBout(
                                sitting.label(),
                                sitting.startUs(),
                                sitting.endUs(),
                                LabelledBout.Origin.SUGGESTION,
                                HOSTILE))));
        long protocol = protocols.add(actor, study, ProtocolPlan.Template.ALL.get(1));
        visits.schedule(actor, new Visits.Booking(first.id, protocol, "home", seconds(0, 100), HOSTILE, true));
        studies.update(
                actor,
                study,
                "Lived in",
                ZoneId.of("Europe/Berlin"),
                "Simulated",
                new StudySettings(List.of(LabelSource.ANNOTATOR, LabelSource.IMPORTED), 90, 25, true, 70, 8, false));
        return study;
    }

    @Test
    void anExportImportsBackWholeAndGivesTheSameReport() throws IOException {
        Person owner = person();
        long study = livedInStudy(owner);
        byte[] first = owner.api().bytes("/api/studies/" + study + "/export");

        long copy = owner.api().importStudy(first);

        SimulatedFolder before = SimulatedFolder.unzip(first);
        SimulatedFolder after = SimulatedFolder.unzip(owner.api().bytes("/api/studies/" + copy + "/export"));
        assertThat(after.files().keySet())
                .containsExactlyElementsOf(before.files().keySet());
        before.files()
                .keySet()
                .forEach(name -> assertThat(after.text(name)).as(name).isEqualTo(before.text(name)));
        assertThat(subjects.list(owner.actor(), copy).getFirst().details())
                .isEqualTo(subjects.list(owner.actor(), study).getFirst().details());
        assertThat(before.text("subjects.csv")).contains("\"'=HYPERLINK");
        assertThat(before.text("labels.csv")).contains("'-lying", "suggestion");
        Map<String, Object> request = Map.of("placements", List.of(List.of("hip", "wrist")));
        assertThat(owner.api().get("/api/runs/" + owner.api().run(copy, request) + "/report"))
                .isEqualTo(owner.api().get("/api/runs/" + owner.api().run(study, request) + "/report"));
    }

    @Test
    void deidentifyingShiftsDatesAndDropsFreeTextAndGps() throws IOException {
        Person owner = person();
        SimulatedFolder folder = SimulatedFolder.of(1, 10);
        long study = owner.api()
                .importStudy(folder.with("subjects.csv", "subject,age,town\nS1,40,Springfield\n")
                        .with(
                                "labels.csv",
                                "subject,start,end,activity,annotator,comment\nS1,2025-03-03T10:00:05,2025-03-03T10:00:20,lying,Alice,at Springfield\n")
                        .with(
                                "gps.csv",
                                "time,latitude,longitude\n2025-03-03T10:00:05,52.1,13.1\n2025-03-03T10:00:10,52.1001,13.1\n")
                        .with("recordings.csv", folder.text("recordings.csv") + "S1,hip,gps.csv,,,\n")
                        .zip());

        byte[] zip = owner.api().bytes("/api/studies/" + study + "/export?deidentified=true");

        SimulatedFolder exported = SimulatedFolder.unzip(zip);
        exported.files()
                .keySet()
                .forEach(name -> assertThat(exported.text(name))
                        .as(name)
                        .doesNotContain("2025-03", "Springfield", "Alice", "latitude"));
        assertThat(exported.text("labels.csv")).contains("T10:00:05");
        JsonNode back = owner.api()
                .get("/api/subjects/" + owner.api().subjectId(owner.api().importStudy(zip), 0) + "/workspace");
        assertThat(back.get("tracks")).hasSize(2);
        assertThat(back.at("/references/0/bouts/0/startUs").asLong()
                        - back.at("/span/startUs").asLong())
                .isEqualTo(5 * Micros.SECOND);
    }

    @Test
    void epochsCarryTheirLabelsAndTheExportIsAudited() throws IOException {
        Person owner = person();
        long study = smallStudy(owner, 1);

        SimulatedFolder tables =
                SimulatedFolder.unzip(owner.api().bytes("/api/studies/" + study + "/tables/epochs?epochSeconds=10"));

        assertThat(tables.text("epochs.csv").lines()).hasSize(8).anyMatch(row -> row.contains("running"));
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        exports.audit(owner.actor(), study, new Audit.Filter(Audit.Action.EXPORT, "epochs", null, null))
                .content()
                .writeTo(log);
        assertThat(log.toString(StandardCharsets.UTF_8).lines())
                .hasSize(2)
                .last()
                .asString()
                .contains(owner.actor().username());
    }

    @Test
    void labelsGoOutToElanAndComeBackUnderOtherNames() throws IOException {
        Person owner = person();
        long study = smallStudy(owner, 1);
        long subject = owner.api().subjectId(study, 0);
        ByteArrayOutputStream elan = new ByteArrayOutputStream();
        labelExports
                .elan(owner.actor(), sets.list(owner.actor(), study).getFirst().set().id, subject)
                .content()
                .writeTo(elan);
        String edited = elan.toString(StandardCharsets.UTF_8)
                .replace(">lying<", ">in bed<")
                .replace(">stairs<", ">junk<");

        importing(owner, study, ImportKind.LABELS, "again.eaf", edited)
                .answer("in bed", "lying")
                .answer("junk", "Leave")
                .confirm();

        List<LabelSets.Summary> both = sets.list(owner.actor(), study);
        long stairs = bout(owner, study, "stairs", 0, 1).label();
        assertThat(labelling.bouts(owner.actor(), subject, both.getLast().set().id))
                .isEqualTo(
                        labelling.bouts(owner.actor(), subject, both.getFirst().set().id).stream()
                                .filter(bout -> bout.label() != stairs)
                                .toList());
    }
}
