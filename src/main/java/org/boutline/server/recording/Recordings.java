package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Blobs;
import org.boutline.server.job.JobErasure;
import org.boutline.server.job.Jobs;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;

/** A study's confirmed recordings: listing, reassigning, excluding, correcting, downloading and deleting them. */
@ApplicationScoped
@Transactional
public class Recordings {
    @Inject
    Permissions permissions;

    @Inject
    Subjects subjects;

    @Inject
    Blobs blobs;

    @Inject
    Audit audit;

    @Inject
    Jobs jobs;

    @Inject
    JobErasure jobErasure;

    @Inject
    Event<SignalsChanged> changes;

    /** @param overlapping the names of other recordings of the same subject, placement and kind at the same time */
    public record Entry(Recording recording, String subject, String placement, List<String> overlapping) {}

    public Recording get(Actor actor, long recordingId, Right right) {
        Recording recording = Recording.get(recordingId);
        permissions.require(actor, recording.studyId, right);
        return recording;
    }

    /** Those of some subjects, in their order. */
    public List<Entry> list(Actor actor, long studyId, List<Subject> of) {
        permissions.require(actor, studyId, Right.ANALYSE);
        Map<Long, List<Recording>> bySubject = Recording.<Recording>stream(
                        "from Recording r left join fetch r.file left join fetch r.signal s left join fetch s.reading"
                                + " where r.studyId = ?1 and r.subjectId in ?2 order by r.placementId, r.startUs, r.id",
                        studyId,
                        of.stream().map(subject -> subject.id).toList())
                .collect(Collectors.groupingBy(recording -> Objects.requireNonNull(recording.subjectId)));
        return of.stream()
                .flatMap(subject -> {
                    List<Recording> own = bySubject.getOrDefault(subject.id, List.of());
                    return own.stream().map(recording -> entry(recording, subject, own));
                })
                .toList();
    }

    static Entry entry(Recording recording, Subject subject, List<Recording> siblings) {
        return new Entry(
                recording,
                subject.code,
                recording.placementId == null ? "" : Row.get(Placement.class, recording.placementId).name,
                siblings.stream()
                        .filter(other -> other.id != recording.id
                                && recording.isUsable()
                                && other.isUsable()
                                && other.kind == recording.kind
                                && Objects.equals(other.placementId, recording.placementId)
                                && other.span().overlaps(recording.span()))
                        .map(Recording::shortName)
                        .toList());
    }

    /** A subject or placement that the study lacks is added. */
    public void assign(Actor actor, long recordingId, String subjectCode, String placement) {
        Recording recording = toChange(actor, recordingId);
        Subject subject = Subject.coded(recording.studyId, subjectCode)
                .orElseGet(() -> subjects.enrol(actor, recording.studyId, SubjectDetails.of(subjectCode)));
        announce(recording);
        boolean first = recording.subjectId == null;
        boolean arrives = !Objects.equals(recording.subjectId, subject.id);
        for (Recording each : withFollowers(recording)) {
            if (!each.isCamera()) {
                each.placementId = Placement.ensure(each.studyId, placement).id;
            }
            each.subjectId = subject.id;
            each.listedSubject = "";
            each.listedPlacement = "";
        }
        if (arrives) {
            SameFile.join(recording);
        }
        if (first) {
            GyroscopeFiles.leaderOf(recording).ifPresent(leader -> recording.excluded = leader.excluded);
        }
        changed(actor, recording, "Assigned to " + subject.code + ", " + Texts.line(placement, "placement"));
    }

    public void exclude(Actor actor, long recordingId, boolean excluded) {
        Recording recording = toChange(actor, recordingId);
        List<Recording> followers = GyroscopeFiles.followersOf(recording);
        recording.excluded = excluded;
        // A follower stays in if another upload of the same acceleration does.
        Stream.concat(followers.stream(), GyroscopeFiles.followersOf(recording).stream())
                .forEach(each -> GyroscopeFiles.leaderOf(each).ifPresent(leader -> each.excluded = leader.excluded));
        changed(actor, recording, excluded ? "Excluded" : "Included again");
    }

    /** All of them, or none. */
    public void assign(Actor actor, List<Inbox.Assignment> assignments) {
        assignments.forEach(each -> assign(actor, each.recording(), each.subject(), each.placement()));
    }

    /** All of them, or none. Those that are so already are left alone. */
    public void exclude(Actor actor, List<Long> recordingIds, boolean excluded) {
        for (long id : recordingIds) {
            if (get(actor, id, Right.MANAGE).excluded != excluded) {
                exclude(actor, id, excluded);
            }
        }
    }

    /** The other signals of its file move with it. Labels stay. */
    public void setClock(Actor actor, long recordingId, DeviceClock clock) {
        Recording recording = toCorrect(actor, recordingId);
        ClockLimits.check(recording, clock);
        DeviceClock was = recording.clock();
        recording.retime(clock);
        SameFile.giveClock(recording);
        changed(actor, recording, "Changed the clock from " + ClockWords.of(was) + " to " + ClockWords.of(clock));
    }

    public void setAxisFix(Actor actor, long recordingId, AxisFix fix) {
        Recording recording = toCorrect(actor, recordingId);
        recording.turn(fix);
        changed(actor, recording, "Set the axes to " + fix.describe());
    }

    /** The file as it was uploaded, byte for byte. Its header may hold a name, so this is for coordinators. */
    public Download original(Actor actor, long recordingId) {
        Recording recording = get(actor, recordingId, Right.MANAGE);
        long blobId = recording.original().blobId;
        // A copy in the inbox, or another signal of the same file, has the same bytes.
        List<Long> owners =
                Recording.<Recording>list("file = ?1 and subjectId is not null", recording.original()).stream()
                        .map(each -> Objects.requireNonNull(each.subjectId))
                        .toList();
        owners.forEach(owner -> Consent.requireForData(Subject.get(owner)));
        audit.record(actor, recording.studyId, Audit.Action.EXPORT, "The original of recording " + recordingId);
        return ConsentGuard.onData(
                owners, Download.ofRanges(recording.shortName(), Download.BINARY, blobs.ranges(blobId)));
    }

    /**
     * Deletes a recording with all its readings, and its file unless another recording comes of that. Labels and reports
     * stay. The audit entry leaves out the file's name, which may be a person's.
     */
    public void delete(Actor actor, long recordingId) {
        Recording recording = toChange(actor, recordingId);
        requireIdle(recording);
        String what = recording.subjectId == null
                ? "Discarded recording " + recordingId
                : "Deleted recording " + recordingId + " of " + Subject.get(recording.subjectId).code + ", "
                        + describe(recording);
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, what);
        recording.delete();
        if (recording.subjectId != null && !recording.isCamera()) {
            eraseName(recording);
        }
        announce(recording);
    }

    /** Out of what jobs have said, since a later withdrawal could not know that it was the subject's. */
    private void eraseName(Recording deleted) {
        if (Recording.count("studyId = ?1 and fileName = ?2", deleted.studyId, deleted.fileName) == 0) {
            jobErasure.redact(deleted.studyId, List.of(deleted.fileName), "(Erased when a recording was deleted.)");
        }
    }

    void requireIdle(Recording recording) {
        if (recording.jobId != null && jobs.statusOf(recording.jobId).state().isActive()) {
            throw Refusal.conflict(recording.shortName() + " is still being read. Wait, or cancel that first.");
        }
    }

    private static String describe(Recording recording) {
        String kind = recording.kind == null ? "unread" : recording.kind.title().toLowerCase(Locale.ROOT);
        return recording.placementId == null
                ? kind
                : kind + " at " + Row.get(Placement.class, recording.placementId).name;
    }

    /** Locked, so that an edit and a new reading never each undo part of the other. */
    private Recording toChange(Actor actor, long recordingId) {
        Recording recording = get(actor, recordingId, Right.MANAGE);
        if (recording.state == Recording.State.READING) {
            // The job that reads it holds the lock for long.
            requireIdle(recording);
        }
        return Recording.lock(recordingId);
    }

    /** A device has one clock and one set of axes, which its acceleration holds. */
    private Recording toCorrect(Actor actor, long recordingId) {
        Recording recording = toChange(actor, recordingId);
        return GyroscopeFiles.leaderOf(recording)
                .map(leader -> Recording.lock(leader.id))
                .orElse(recording);
    }

    private static List<Recording> withFollowers(Recording recording) {
        return Stream.concat(Stream.of(recording), GyroscopeFiles.followersOf(recording).stream())
                .toList();
    }

    void changed(Actor actor, Recording recording, String what) {
        GyroscopeFiles.align(recording);
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Recording " + recording.id + ": " + what);
        announce(recording);
    }

    private void announce(Recording recording) {
        SignalsChanged.of(recording).ifPresent(changes::fire);
    }
}
