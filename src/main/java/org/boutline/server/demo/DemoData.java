package org.boutline.server.demo;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import org.boutline.core.Progress;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.Units;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.simulation.SimulatedCamera;
import org.boutline.core.simulation.SimulatedDevices;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.camera.CameraReader;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.RecordingReader;
import org.boutline.server.recording.SignalsChanged;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;

/** The demo's subjects, visits and recordings. The files are simulated, and then read like any upload. */
@ApplicationScoped
class DemoData {
    static final List<String> PLACEMENTS = List.of("hip", "wrist");
    private static final int SUBJECTS = 8;
    private static final int STEP_SECONDS = 120;
    private static final int TRIM_SECONDS = 2;
    private static final int RATE_HZ = 30;

    /** How long each of the first subjects wore the devices at home. */
    private static final List<Integer> FREE_LIVING_HOURS = List.of(12, 1, 1, 1);

    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    RecordingReader reader;

    @Inject
    CameraReader cameraReader;

    @Inject
    Event<SignalsChanged> changes;

    @FunctionalInterface
    private interface Table {
        void write(Appendable out) throws IOException;
    }

    void addLabSessions(Actor actor, Study study, Progress progress) {
        SchemeBuilder builder = new SchemeBuilder(study.id);
        Arrays.stream(Motion.values())
                .forEach(motion -> builder.label(
                        motion.activity(),
                        "The simulated subject is " + (motion == Motion.STAIRS ? "on the stairs" : motion.label())
                                + "."));
        builder.layer("behaviour", false);
        Episode.BEHAVIOURS.forEach(name ->
                builder.label(new Activity(name, "behaviour", null, null), "The drawn image shows: " + name + "."));
        long protocol = protocols.add(
                actor,
                study.id,
                new ProtocolPlan(
                        "Simulated lab session",
                        TRIM_SECONDS,
                        0,
                        devices(),
                        Arrays.stream(Motion.values())
                                .map(motion -> new ProtocolPlan.Step(
                                        motion.label(),
                                        "Keep it up until told to stop.",
                                        STEP_SECONDS,
                                        ProtocolPlan.Unit.SECONDS,
                                        0,
                                        0))
                                .toList()));
        Scheme scheme = Scheme.of(study.id);
        for (int n = 1; n <= SUBJECTS; n++) {
            progress.report((n - 1.0) / SUBJECTS, "Simulating subject " + n + " of " + SUBJECTS);
            Subject subject = Subject.add(
                    study.id,
                    new SubjectDetails(
                            "SIM" + n,
                            19.0 + 7 * n,
                            n % 2 == 0 ? "male" : "female",
                            160.0 + 14 * ((n + 1) % 2) + n,
                            56.0 + 15 * ((n + 1) % 2) + 2 * n,
                            n % 4 == 0 ? "left" : "right",
                            true,
                            true,
                            Map.of()));
            List<Episode> session = Episode.session(at(study, n - 14, 10), STEP_SECONDS, n);
            long visit =
                    visits.schedule(actor, new Visits.Booking(subject.id, protocol, "lab", span(session), "", true));
            List<LabelledBout> labels = new ArrayList<>();
            for (Episode step : session) {
                long label = scheme.labelNamed(step.motion().label()).orElseThrow().id;
                long trimUs = TRIM_SECONDS * Micros.SECOND;
                Take.add(
                        visit,
                        Take.Kind.PERFORMED,
                        step.motion().ordinal(),
                        label,
                        step.span().startUs(),
                        step.span().endUs());
                labels.add(new LabelledBout(
                        label,
                        new Interval(step.span().startUs() + trimUs, step.span().endUs() - trimUs),
                        LabelledBout.Origin.PROTOCOL));
            }
            bouts.apply(
                    actor, sets.protocol(study.id).id, subject.id, Edit.adding("Simulated run sheet", labels), scheme);
            addAcceleration(study, subject, session, new SimulatedDevices(n), "lab");
        }
    }

    /** Returns what each subject really did, by their id. The last one's images are left in quarantine. */
    SequencedMap<Long, List<Episode>> addFreeLiving(Actor actor, Study study, Progress progress) {
        List<ProtocolPlan.Device> worn = new ArrayList<>(devices());
        worn.add(new ProtocolPlan.Device("hip", RecordingKind.GPS));
        worn.add(new ProtocolPlan.Device("wrist", RecordingKind.HEART_RATE));
        long protocol =
                protocols.add(actor, study.id, new ProtocolPlan("Simulated free-living day", 0, 1, worn, List.of()));
        SequencedMap<Long, List<Episode>> days = new LinkedHashMap<>();
        List<Subject> subjects = Subject.of(study.id);
        for (int i = 0; i < subjects.size(); i++) {
            Subject subject = subjects.get(i);
            boolean past = i < FREE_LIVING_HOURS.size();
            long startUs = at(study, past ? i - 5 : i - 3, 8);
            Interval span = new Interval(startUs, startUs + (past ? FREE_LIVING_HOURS.get(i) : 12) * Micros.HOUR);
            visits.schedule(actor, new Visits.Booking(subject.id, protocol, "free-living", span, "", past));
            if (past) {
                List<Episode> day = Episode.freeLiving(span, i);
                SimulatedDevices devices = new SimulatedDevices(i + 1L);
                addAcceleration(study, subject, day, devices, "free-living");
                addTable(study, subject, "hip", "gps", ReadHints.NONE, out -> devices.writeGps(day, out));
                addTable(
                        study, subject, "wrist", "heart-rate", ReadHints.NONE, out -> devices.writeHeartRate(day, out));
                boolean reviewed = i < FREE_LIVING_HOURS.size() - 1;
                addImages(study, subject, day, progress.part(0.25 * i, 0.25 * (i + 1))).released = reviewed;
                changes.fire(new SignalsChanged(study.id, subject.id));
                if (reviewed) {
                    days.put(subject.id, day);
                }
            }
        }
        return days;
    }

    private void addAcceleration(
            Study study, Subject subject, List<Episode> episodes, SimulatedDevices devices, String visit) {
        OffsetDateTime start =
                Micros.toInstant(span(episodes).startUs()).atZone(study.zone()).toOffsetDateTime();
        for (String placement : PLACEMENTS) {
            addTable(
                    study,
                    subject,
                    placement,
                    visit,
                    new ReadHints(start, (double) RATE_HZ, Units.G),
                    out -> devices.writeAcceleration(episodes, placement.equals("wrist"), RATE_HZ, out));
        }
    }

    private void addTable(Study study, Subject subject, String placement, String what, ReadHints hints, Table table) {
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("table");
            try (Writer out = Files.newBufferedWriter(file)) {
                table.write(out);
            }
            Recording recording = Recording.add(
                    study.id, "simulated_" + subject.code + "_" + placement + "_" + what + ".csv", study.zone());
            recording.subjectId = subject.id;
            recording.placementId = Placement.ensure(study.id, placement).id;
            recording.hint(hints);
            reader.keepAndRead(recording, file, Progress.NONE);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Recording addImages(Study study, Subject subject, List<Episode> day, Progress progress) {
        try (TempFolder folder = TempFolder.create()) {
            SimulatedCamera.write(day, 45, study.zone(), folder.path(), progress.part(0, 0.5));
            Recording recording = Recording.add(study.id, "simulated_" + subject.code + "_camera", study.zone());
            recording.subjectId = subject.id;
            cameraReader.read(recording, folder.path(), progress.part(0.5, 1));
            return recording;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<ProtocolPlan.Device> devices() {
        return PLACEMENTS.stream()
                .map(placement -> new ProtocolPlan.Device(placement, RecordingKind.ACCELERATION))
                .toList();
    }

    /** An hour of a day counted from the study's creation, so that the calendar has something near today. */
    private static long at(Study study, int day, int hour) {
        return Micros.of(study.createdAt
                .atZone(study.zone())
                .toLocalDate()
                .plusDays(day)
                .atTime(hour, 0)
                .atZone(study.zone())
                .toInstant());
    }

    private static Interval span(List<Episode> episodes) {
        return episodes.getFirst().span().hull(episodes.getLast().span());
    }
}
