package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Uploads that do not belong to a subject yet: taking them in, helping to read them, and confirming them. */
@ApplicationScoped
@Transactional
public class Inbox {
    @Inject
    Permissions permissions;

    @Inject
    Uploads uploads;

    @Inject
    Blobs blobs;

    @Inject
    IntakeJob intake;

    @Inject
    GyroscopeJob gyroscopes;

    @Inject
    ColumnMappings mappings;

    @Inject
    Recordings recordings;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    /**
     * @param job set while the file is being read, or if that was stopped
     * @param sameAs the name of an earlier upload of the same bytes
     */
    public record Arrival(
            Recording recording,
            @Nullable JobStatus job,
            Proposal proposal,
            @Nullable String sameAs) {}

    public record Assignment(long recording, String subject, String placement) {}

    /** Returns the recordings' ids. A zip's is given up for those of its files. */
    public List<Long> receive(Actor actor, long studyId, List<Long> uploadIds, ZoneId deviceZone) {
        permissions.require(actor, studyId, Right.MANAGE);
        return uploadIds.stream()
                .map(uploadId -> {
                    Uploads.File file = uploads.take(actor, uploadId, studyId);
                    Recording recording = Recording.add(studyId, file.name(), deviceZone);
                    recording.blobId = file.blobId();
                    intake.submit(recording, 0);
                    audit.record(actor, studyId, Audit.Action.RECORDING, "Uploaded recording " + recording.id);
                    return recording.id;
                })
                .toList();
    }

    /** With them come confirmed recordings that are being read again, or then turned out unreadable. */
    public List<Arrival> arrivals(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.MANAGE);
        List<Recording> waiting = Recording.list(
                "studyId = ?1 and blobId is not null and (subjectId is null or state <> ?2) order by id",
                studyId,
                Recording.State.READY);
        if (waiting.isEmpty()) {
            return List.of();
        }
        List<String> subjects =
                Subject.of(studyId).stream().map(subject -> subject.code).toList();
        List<String> placements =
                Placement.of(studyId).stream().map(placement -> placement.name).toList();
        Map<String, Proposal> lastUses = lastUses(studyId);
        return waiting.stream()
                .map(recording -> {
                    SignalInfo info = recording.info().orElse(null);
                    Proposal lastUse = info == null ? null : lastUses.get(info.serial());
                    Long job = recording.state == Recording.State.READING ? recording.jobId : null;
                    return new Arrival(
                            recording,
                            job == null ? null : jobs.statusOf(job),
                            Proposal.of(namesOf(recording, waiting), info, subjects, placements, lastUse),
                            twin(recording).map(Recording::shortName).orElse(null));
                })
                .toList();
    }

    /** Subjects and placements that the study lacks are added. */
    public void confirm(Actor actor, List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            Recording recording = recordings.get(actor, assignment.recording(), Right.MANAGE);
            if (recording.state != Recording.State.READY || twin(recording).isPresent()) {
                throw Refusal.conflict(recording.shortName() + " is unread, or is here twice. Mend or discard it.");
            }
            recordings.assign(actor, recording.id, assignment.subject(), assignment.placement());
        }
    }

    public TablePreview preview(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("table");
            blobs.copy(Optional.ofNullable(recording.blobId).orElseThrow(Refusal::notFound), file);
            return SignalFiles.preview(file, recording.fileName);
        }
    }

    /**
     * Reads a file again with what the user says about it. A mapping is remembered, and tried on the study's other
     * waiting tables.
     *
     * @param signature that of the table's preview; empty if there is no mapping
     */
    public void reread(Actor actor, long recordingId, ReadHints hints, String signature) {
        Recording recording = idle(actor, recordingId);
        if (recording.blobId == null) {
            throw Refusal.notFound();
        }
        recording.hint(hints);
        intake.submit(recording, 0);
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Read recording " + recordingId + " again");
        if (hints.mapping() != null && !signature.isEmpty()) {
            mappings.remember(recording.studyId, signature, hints);
            Recording.<Recording>list("studyId = ?1 and state = ?2", recording.studyId, Recording.State.NEEDS_COLUMNS)
                    .forEach(other -> intake.submit(other, 0));
        }
    }

    /** Looks for a gyroscope in a file that was read without. Its acceleration and its corrections stay as they are. */
    public JobStatus readGyroscope(Actor actor, long recordingId) {
        Recording recording = idle(actor, recordingId);
        if (!recording.mayHoldUnreadGyroscope()) {
            throw Refusal.conflict(recording.shortName() + " has been searched for a gyroscope already.");
        }
        long job = jobs.submit(
                recording.studyId,
                "Read the gyroscope of " + recording.shortName(),
                gyroscopes,
                new GyroscopeJob.Order(recording.id));
        recording.jobId = job;
        audit.record(
                actor, recording.studyId, Audit.Action.RECORDING, "Read the gyroscope of recording " + recordingId);
        return jobs.statusOf(job);
    }

    /** Once a readable recording belongs to a subject, it can only be excluded. */
    public void discard(Actor actor, long recordingId) {
        Recording recording = idle(actor, recordingId);
        if (recording.subjectId != null && !recording.isCamera()) {
            throw Refusal.conflict("A confirmed recording is kept as evidence. Exclude it instead.");
        }
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Discarded recording " + recordingId);
        recording.delete();
    }

    private Recording idle(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        if (recording.jobId != null && jobs.statusOf(recording.jobId).state().isActive()) {
            throw Refusal.conflict(recording.shortName() + " is still being read. Wait, or cancel that first.");
        }
        return recording;
    }

    /** Of identical files only the first is kept, but another's name may say more. */
    private static String namesOf(Recording recording, List<Recording> waiting) {
        return waiting.stream()
                .filter(other ->
                        other.id == recording.id || (!other.sha256.isEmpty() && other.sha256.equals(recording.sha256)))
                .map(other -> other.fileName)
                .collect(Collectors.joining("/"));
    }

    private static Optional<Recording> twin(Recording recording) {
        return recording.state != Recording.State.READY
                ? Optional.empty()
                : Recording.<Recording>find(
                                "studyId = ?1 and sha256 = ?2 and kind = ?3 and id <> ?4"
                                        + " and (id < ?4 or subjectId is not null) order by id",
                                recording.studyId,
                                recording.sha256,
                                recording.kind,
                                recording.id)
                        .firstResultOptional();
    }

    private static Map<String, Proposal> lastUses(long studyId) {
        Map<String, Proposal> bySerial = new HashMap<>();
        for (Recording recording : Recording.<Recording>list("studyId = ?1 order by startUs", studyId)) {
            String serial = recording.info().map(SignalInfo::serial).orElse(null);
            if (serial != null && recording.subjectId != null && recording.placementId != null) {
                String placement = Row.get(Placement.class, recording.placementId).name;
                bySerial.put(serial, new Proposal(Subject.get(recording.subjectId).code, placement, ""));
            }
        }
        return bySerial;
    }
}
