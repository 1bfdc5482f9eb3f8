package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.folder.ActivityRow;
import org.boutline.core.folder.Adjustments;
import org.boutline.core.folder.LabelRow;
import org.boutline.core.folder.RecordingRow;
import org.boutline.core.folder.StudyFolder;
import org.boutline.core.folder.StudyInfo;
import org.boutline.core.folder.SubjectRow;
import org.boutline.core.folder.VisitRow;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Micros;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.camera.CameraReader;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visits;
import org.boutline.server.recording.GyroscopeFiles;
import org.boutline.server.recording.Qualities;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingReader;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeBuilder;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Stores a study folder in an empty study. Every file is read even after a problem, so that all are listed at once. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class FolderImporter {
    private static final int MOST_WARNINGS = 10;

    @Inject
    RecordingReader reader;

    @Inject
    CameraReader cameraReader;

    @Inject
    LabelSets sets;

    @Inject
    BoutStore bouts;

    @Inject
    Protocols protocols;

    @Inject
    Visits visits;

    /** Returns a summary. */
    String fill(Actor actor, Study study, StudyFolder folder, Progress progress) {
        ProblemList problems = folder.problems();
        StudyInfo info = folder.info();
        problems.attempt(() -> within("study.json", 0, () -> describe(study, info)));
        Map<String, Long> subjects = new HashMap<>();
        for (SubjectRow row : folder.subjects()) {
            problems.attempt(() ->
                            within("subjects.csv", row.row(), () -> Subject.add(study.id, SubjectImports.details(row))))
                    .ifPresent(subject -> subjects.put(row.code(), subject.id));
        }
        addScheme(study, folder.activities(), problems);
        Map<Long, RecordingRow> added = new LinkedHashMap<>();
        List<Problem> found = new ArrayList<>();
        List<RecordingRow> rows = Stream.concat(folder.recordings().stream(), folder.images().stream())
                .toList();
        for (int i = 0; i < rows.size(); i++) {
            RecordingRow row = rows.get(i);
            boolean camera = i >= folder.recordings().size();
            Progress part = progress.part(0.95 * i / rows.size(), 0.95 * (i + 1) / rows.size());
            problems.attempt(() -> within(
                            "recordings.csv",
                            row.row(),
                            () -> addRecording(study, subjects.get(row.subject()), row, camera, found, part)))
                    .ifPresent(recording -> added.put(recording.id, row));
        }
        List<ProtocolPlan> plans =
                problems.attempt(() -> FolderDocuments.protocols(folder.root())).orElse(List.of());
        problems.throwIfAny();
        List<Problem> overruled = alignGyroscopes(added);
        progress.report(0.95, "Storing the labels");
        addLabels(actor, study, folder.labels(), subjects);
        addVisits(actor, study, plans, folder.visits(), subjects);
        study.ready = true;
        return Stream.concat(
                        Stream.of("Imported " + subjects.size() + " subjects, " + rows.size() + " recordings and "
                                + folder.labels().size() + " labels"),
                        firstOf(Stream.of(overruled, folder.warnings(), found)
                                .flatMap(List::stream)
                                .toList()))
                .collect(Collectors.joining("\n"));
    }

    private static Stream<String> firstOf(List<Problem> warnings) {
        return Stream.concat(
                warnings.stream().limit(MOST_WARNINGS).map(Problem::toString),
                warnings.size() > MOST_WARNINGS
                        ? Stream.of((warnings.size() - MOST_WARNINGS)
                                + " more warnings are not listed. Each recording's page has its own.")
                        : Stream.empty());
    }

    private static Study describe(Study study, StudyInfo info) {
        study.name = Texts.name(info.name(), "study's name");
        study.timeZone = info.zone().getId();
        study.credit = Texts.prose(info.credit(), "credit");
        study.simulated = info.json().path("simulated").asBoolean();
        study.configure(FolderDocuments.settings(info));
        return study;
    }

    private static void addScheme(Study study, List<ActivityRow> rows, ProblemList problems) {
        SchemeBuilder builder = new SchemeBuilder(study.id);
        Map<ActivityRow, Label> labels = new LinkedHashMap<>();
        for (ActivityRow row : rows) {
            problems.attempt(() -> within("activities.csv", row.row(), () -> {
                        builder.layer(row.activity().layer(), !row.multiple());
                        return builder.label(row.activity(), "");
                    }))
                    .ifPresent(label -> labels.put(row, label));
        }
        // Keys that the table gives must not collide with those that were just handed out.
        if (rows.stream().anyMatch(row -> !Extras.of(row.extra()).text("hotkey").isEmpty())) {
            Scheme.of(study.id).labels().forEach(label -> label.hotkey = "");
        }
        Scheme scheme = Scheme.of(study.id);
        labels.forEach((row, label) -> problems.attempt(() -> within("activities.csv", row.row(), () -> {
            Extras extras = Extras.of(row.extra());
            builder.describe(
                    label,
                    new LabelDetails(
                            label.name,
                            scheme.labelNamed(extras.text("parent"))
                                    .map(parent -> parent.id)
                                    .orElse(null),
                            extras.text("colour").startsWith("#") ? extras.text("colour") : label.colour,
                            extras.text("hotkey").isEmpty() ? label.hotkey : extras.text("hotkey"),
                            extras.text("definition").isEmpty() ? label.definition : extras.text("definition"),
                            label.state,
                            label.groupName,
                            extras.yesOrNo("retired").orElse(false)));
            return label;
        })));
    }

    private Recording addRecording(
            Study study,
            @Nullable Long subjectId,
            RecordingRow row,
            boolean camera,
            List<Problem> found,
            Progress progress) {
        progress.report(0, "Reading " + row.file());
        Recording recording = Recording.add(study.id, row.file(), study.zone());
        recording.subjectId = subjectId;
        recording.hint(row.hints());
        List<Recording> made = List.of(recording);
        if (camera) {
            addImages(recording, row, progress);
        } else {
            recording.placementId = Placement.ensure(study.id, row.placement()).id;
            made = reader.keepAndRead(recording, row.path(), progress);
        }
        Adjustments adjustments = row.adjustments();
        for (Recording each : made) {
            each.retime(adjustments.applyTo(each.clock()));
            each.correct(each.correction().withAxisFix(adjustments.axisFix()));
            each.excluded = adjustments.excluded();
            Qualities.concerns(each).forEach(concern -> found.add(Problem.inFile(row.file(), concern)));
            each.released = camera && adjustments.released();
        }
        return recording;
    }

    /** Returns a warning for each gyroscope whose row is corrected otherwise than that of its acceleration. */
    private static List<Problem> alignGyroscopes(Map<Long, RecordingRow> rowsByRecording) {
        List<Problem> overruled = new ArrayList<>();
        rowsByRecording.forEach((id, row) -> GyroscopeFiles.leaderOf(Recording.get(id))
                .ifPresent(leader -> {
                    GyroscopeFiles.align(leader);
                    RecordingRow leading = rowsByRecording.get(leader.id);
                    if (leading != null && row.adjustments().contradicts(leading.adjustments())) {
                        overruled.add(Problem.inFile(row.file(), Adjustments.overruledBy(leading.file())));
                    }
                }));
        return overruled;
    }

    private void addImages(Recording recording, RecordingRow row, Progress progress) {
        try (TempFolder unpacked = TempFolder.create()) {
            boolean zip = Archive.isZip(row.path());
            if (zip) {
                Archive.unpack(row.path(), row.file(), unpacked.path(), progress.part(0, 0.1));
            }
            cameraReader.read(recording, zip ? unpacked.path() : row.path(), progress.part(0.1, 1));
        }
    }

    private void addLabels(Actor actor, Study study, List<LabelRow> rows, Map<String, Long> subjects) {
        Scheme scheme = Scheme.of(study.id);
        Map<String, Long> labelIds = new HashMap<>();
        rows.stream()
                .collect(Collectors.groupingBy(
                        LabelRow::home, LinkedHashMap::new, Collectors.groupingBy(LabelRow::subject)))
                .forEach((home, bySubject) -> {
                    LabelSet set = switch (home.source()) {
                        case CONSENSUS -> sets.consensus(study.id);
                        case PROTOCOL -> sets.protocol(study.id);
                        case ANNOTATOR, IMPORTED, DRAFT -> sets.named(study.id, home.source(), home.name());
                    };
                    bySubject.forEach((code, own) -> bouts.paint(
                            actor,
                            set.id,
                            Objects.requireNonNull(subjects.get(code)),
                            "Imported with the study",
                            own.stream()
                                    .map(row -> bout(
                                            row,
                                            labelIds.computeIfAbsent(
                                                    row.activity(),
                                                    name -> new SchemeBuilder(study.id)
                                                            .label(
                                                                    new Activity(
                                                                            name,
                                                                            Objects.requireNonNull(row.layer()),
                                                                            null,
                                                                            null),
                                                                    "")
                                                            .id)))
                                    .toList(),
                            scheme));
                });
    }

    private static LabelledBout bout(LabelRow row, long labelId) {
        Extras extras = Extras.of(row.extra());
        LabelledBout.Origin origin = Arrays.stream(LabelledBout.Origin.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(extras.text("origin")))
                .findFirst()
                .orElse(LabelledBout.Origin.IMPORT);
        return new LabelledBout(
                labelId,
                row.span().startUs(),
                row.span().endUs(),
                origin,
                within("labels.csv", row.row(), () -> Texts.prose(extras.text("comment"), "comment")));
    }

    private void addVisits(
            Actor actor, Study study, List<ProtocolPlan> plans, List<VisitRow> rows, Map<String, Long> subjects) {
        Map<String, Long> byName = new HashMap<>();
        plans.forEach(plan -> byName.put(
                plan.name(), within(FolderDocuments.PROTOCOLS, 0, () -> protocols.add(actor, study.id, plan))));
        for (VisitRow row : rows) {
            Extras extras = Extras.of(row.extra());
            within(
                    "visits.csv",
                    row.row(),
                    () -> visits.schedule(
                            actor,
                            new Visits.Booking(
                                    Objects.requireNonNull(subjects.get(row.subject())),
                                    byName.get(extras.text("protocol")),
                                    row.visit().kind(),
                                    row.visit().span(),
                                    extras.text("note"),
                                    extras.yesOrNo("done")
                                            .orElse(row.visit().span().endUs() < Micros.of(Instant.now())))));
        }
    }

    /** Gives the file and row to problems that do not know theirs. */
    private static <T> T within(String file, long row, Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException bad) {
            throw new BadInputException(bad.problems().stream()
                    .map(problem -> problem.file().isEmpty()
                            ? new Problem(file, row == 0 ? "" : "row " + row, problem.message())
                            : problem)
                    .toList());
        }
    }
}
