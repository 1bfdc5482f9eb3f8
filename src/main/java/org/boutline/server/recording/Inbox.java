package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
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
    /** Of the names under which one file came, how many are searched for its subject and placement. */
    private static final int MOST_NAMES = 20;

    @Inject
    Permissions permissions;

    @Inject
    Uploads uploads;

    @Inject
    StoredFiles files;

    @Inject
    IntakeJob intake;

    @Inject
    RereadJob rereads;

    @Inject
    ColumnMappings mappings;

    @Inject
    Recordings recordings;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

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
                    recording.file = StoredFile.add(studyId, file.blobId(), "");
                    intake.submit(recording, 0);
                    audit.record(actor, studyId, Audit.Action.RECORDING, "Uploaded recording " + recording.id);
                    return recording.id;
                })
                .toList();
    }

    /** With them come confirmed recordings that have no reading. */
    public List<Arrival> arrivals(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.MANAGE);
        List<Recording> waiting = Recording.list(
                "from Recording r join fetch r.file left join fetch r.signal s left join fetch s.reading"
                        + " where r.studyId = ?1 and (r.subjectId is null or r.state <> ?2) order by r.id",
                studyId,
                Recording.State.READY);
        if (waiting.isEmpty()) {
            return List.of();
        }
        Proposer proposer = new Proposer(
                Subject.of(studyId).stream().map(subject -> subject.code).toList(),
                Placement.of(studyId).stream().map(placement -> placement.name).toList());
        Map<String, Proposal> lastUses = lastUses(studyId);
        Map<Long, String> twins = twins("r.study_id", studyId);
        Map<Long, JobStatus> reading = jobs.statusesOf(waiting.stream()
                .filter(recording -> recording.state == Recording.State.READING && recording.jobId != null)
                .map(recording -> Objects.requireNonNull(recording.jobId))
                .toList());
        // Of identical files only the first is kept, but another's name may say more.
        Map<Long, List<String>> names = waiting.stream()
                .collect(Collectors.groupingBy(
                        recording -> recording.original().id,
                        Collectors.mapping(recording -> recording.fileName, Collectors.toList())));
        return waiting.stream()
                .map(recording -> {
                    SignalInfo info = recording.info().orElse(null);
                    String paths = names.getOrDefault(recording.original().id, List.of()).stream()
                            .limit(MOST_NAMES)
                            .collect(Collectors.joining("/"));
                    return new Arrival(
                            recording,
                            recording.state == Recording.State.READING ? reading.get(recording.jobId) : null,
                            proposer.of(paths, info, info == null ? null : lastUses.get(info.serial())),
                            twins.get(recording.id));
                })
                .toList();
    }

    /** Subjects and placements that the study lacks are added. */
    public void confirm(Actor actor, List<Assignment> assignments) {
        for (Assignment assignment : assignments) {
            Recording recording = recordings.get(actor, assignment.recording(), Right.MANAGE);
            if (recording.state != Recording.State.READY
                    || !twins("r.id", recording.id).isEmpty()) {
                throw Refusal.conflict(recording.shortName() + " is unread, or is here twice. Mend or discard it.");
            }
            recordings.assign(actor, recording.id, assignment.subject(), assignment.placement());
        }
    }

    /** Of a table with several kinds of signal, it suggests the columns of this recording's kind. */
    public TablePreview preview(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        try (TempFolder folder = TempFolder.create()) {
            Path file = files.fetch(recording, folder);
            TablePreview preview = SignalFiles.preview(file, recording.fileName);
            return SignalFiles.suggestions(file, recording.fileName).stream()
                    .filter(columns -> RecordingKind.of(columns.kind()) == recording.kind)
                    .findFirst()
                    .map(preview::suggesting)
                    .orElse(preview);
        }
    }

    /**
     * Reads a file again with what the user says about it. One that has a reading keeps it until the new one is whole. A mapping is remembered, and tried on the study's other
     * waiting tables.
     *
     * @param signature that of the table's preview; empty if there is no mapping
     * @return the job's id
     */
    public long reread(Actor actor, long recordingId, ReadHints hints, String signature) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        recordings.requireIdle(recording);
        if (recording.isCamera()) {
            throw Refusal.notFound();
        }
        if (recording.state == Recording.State.READY) {
            rereads.submit(recording, hints);
        } else {
            recording.hint(hints);
            intake.submit(recording, 0);
        }
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Read recording " + recordingId + " again");
        if (hints.mapping() != null && !signature.isEmpty()) {
            mappings.remember(recording.studyId, signature, hints);
            Recording.<Recording>list("studyId = ?1 and state = ?2", recording.studyId, Recording.State.NEEDS_COLUMNS)
                    .forEach(other -> intake.submit(other, 0));
        }
        return Objects.requireNonNull(recording.jobId);
    }

    /** For what is unconfirmed, and for cameras. Any other recording is deleted only after a look at the consequences. */
    public void discard(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        if (recording.subjectId != null && !recording.isCamera() && recording.signal != null) {
            throw Refusal.conflict(recording.shortName() + " has been confirmed. Delete it from its menu instead.");
        }
        recordings.delete(actor, recordingId);
    }

    /** For the chosen recordings, the name of another of the same signal that came earlier or is confirmed. */
    private Map<Long, String> twins(String column, long value) {
        Recording.flush();
        Map<Long, String> names = new HashMap<>();
        sql.list("""
                        select r.id, first.file_name from recording r, lateral (
                          select file_name from recording
                          where file_id = r.file_id and kind = r.kind and id <> r.id and (id < r.id or subject_id is not null)
                          order by id limit 1) first
                        where r.state = 'READY' and\s""" + column + " = ?", row -> Map.entry(row.getLong(1), row.getString(2)), value)
                .forEach(twin -> names.put(twin.getKey(), Recording.shortName(twin.getValue())));
        return names;
    }

    private Map<String, Proposal> lastUses(long studyId) {
        Map<String, Proposal> bySerial = new HashMap<>();
        sql.list(
                        """
                        select s.info, subject.code, placement.name
                        from recording r join read_signal s on s.id = r.signal_id
                        join subject on subject.id = r.subject_id join placement on placement.id = r.placement_id
                        where r.study_id = ? order by r.start_us""",
                        row -> Map.entry(
                                Objects.toString(
                                        Json.read(row.getString(1), SignalInfo.class)
                                                .serial(),
                                        ""),
                                new Proposal(row.getString(2), row.getString(3), "")),
                        studyId)
                .forEach(use -> bySerial.put(use.getKey(), use.getValue()));
        bySerial.remove("");
        return bySerial;
    }
}
