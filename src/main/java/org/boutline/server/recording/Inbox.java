package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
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
    Proposals proposals;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /**
     * @param job set while the file is being read, or if that failed or was stopped
     * @param sameAs the name of an earlier upload of the same bytes
     */
    public record Arrival(
            Recording recording,
            @Nullable JobStatus job,
            Proposal proposal,
            @Nullable String sameAs) {
        public boolean isBeingRead() {
            // A file may have been given a job, or another, since the jobs were looked at.
            return job == null
                    ? recording.state == Recording.State.READING
                    : job.state().isActive();
        }

        public boolean mayBeConfirmed() {
            return recording.state == Recording.State.READY && sameAs == null && !isBeingRead();
        }
    }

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
        // The jobs come first, so that one that ends meanwhile is seen as running, and the caller looks again.
        Map<Long, JobStatus> latest = jobs.statusesOf(sql.list(
                "select job_id from recording where study_id = ? and job_id is not null and (subject_id is null or state <> 'READY')",
                row -> row.getLong(1),
                studyId));
        List<Recording> waiting = Recording.list(
                "from Recording r join fetch r.file left join fetch r.signal s left join fetch s.reading"
                        + " where r.studyId = ?1 and (r.subjectId is null or r.state <> ?2) order by r.id",
                studyId,
                Recording.State.READY);
        if (waiting.isEmpty()) {
            return List.of();
        }
        Map<Long, Proposal> proposed = proposals.of(studyId, waiting);
        Map<Long, String> twins = twins("r.study_id", studyId);
        return waiting.stream()
                .map(recording -> new Arrival(
                        recording,
                        Optional.ofNullable(latest.get(recording.jobId))
                                .filter(job -> job.state() != JobState.DONE)
                                .orElse(null),
                        proposed.getOrDefault(recording.id, Proposal.NONE),
                        twins.get(recording.id)))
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
            TablePreview preview = SignalFiles.preview(files.fetch(recording, folder), recording.fileName);
            return preview.recognised().stream()
                    .filter(columns -> RecordingKind.of(columns.kind()) == recording.kind)
                    .findFirst()
                    .map(preview::suggesting)
                    .orElse(preview);
        }
    }

    /**
     * Reads a file again with what the user says about it. One that has a reading keeps it until the new one is whole. A
     * mapping is remembered with its rate and units, and tried on the study's other waiting tables.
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
        recording.hintsRecalled &= signature.isEmpty();
        if (recording.state == Recording.State.READY) {
            rereads.submit(recording, hints);
        } else {
            recording.hint(hints);
            intake.submit(recording, 0);
        }
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Read recording " + recordingId + " again");
        remember(recording.studyId, signature, hints);
        return Objects.requireNonNull(recording.jobId);
    }

    void remember(long studyId, String signature, ReadHints hints) {
        if (hints.mapping() != null && !signature.isEmpty()) {
            mappings.remember(studyId, signature, hints).forEach(other -> intake.submit(other, 0));
        }
    }

    /** For what is unconfirmed, and for cameras. Any other recording is deleted only after a look at the consequences. */
    public void discard(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        if (recording.subjectId != null && !recording.isCamera() && recording.signal != null) {
            throw Refusal.conflict(recording.shortName() + " has been confirmed. Delete it from its menu instead.");
        }
        recordings.delete(actor, recordingId);
    }

    /** All of them, or none. */
    public void discard(Actor actor, List<Long> recordingIds) {
        recordingIds.forEach(id -> discard(actor, id));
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
}
