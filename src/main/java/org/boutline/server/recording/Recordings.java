package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Subject;
import org.boutline.server.study.SubjectDetails;
import org.boutline.server.study.Subjects;

/** A study's confirmed recordings: listing, reassigning, excluding, correcting and downloading them. */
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
    Event<SignalsChanged> changes;

    /** @param overlapping the names of other recordings of the same subject, placement and kind at the same time */
    public record Entry(Recording recording, String subject, String placement, List<String> overlapping) {}

    public Recording get(Actor actor, long recordingId, Right right) {
        Recording recording = Recording.get(recordingId);
        permissions.require(actor, recording.studyId, right);
        return recording;
    }

    /** Those of one page of subjects. */
    public List<Entry> list(Actor actor, long studyId, List<Subject> of) {
        permissions.require(actor, studyId, Right.ANALYSE);
        Map<Long, List<Recording>> bySubject = Recording.<Recording>stream(
                        "studyId = ?1 and subjectId in ?2 order by placementId, startUs",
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
        Recording recording = get(actor, recordingId, Right.MANAGE);
        Subject subject = Subject.coded(recording.studyId, subjectCode)
                .orElseGet(() -> subjects.enrol(actor, recording.studyId, SubjectDetails.of(subjectCode)));
        announce(recording);
        boolean first = recording.subjectId == null;
        for (Recording each : withFollowers(recording)) {
            if (!each.isCamera()) {
                each.placementId = Placement.ensure(each.studyId, placement).id;
            }
            each.subjectId = subject.id;
        }
        if (first) {
            GyroscopeFiles.leaderOf(recording).ifPresent(leader -> recording.excluded = leader.excluded);
        }
        changed(actor, recording, "Assigned to " + subject.code + ", " + Texts.line(placement, "placement"));
    }

    public void exclude(Actor actor, long recordingId, boolean excluded) {
        Recording recording = get(actor, recordingId, Right.MANAGE);
        List<Recording> followers = GyroscopeFiles.followersOf(recording);
        recording.excluded = excluded;
        // A follower stays in if another upload of the same acceleration does.
        Stream.concat(followers.stream(), GyroscopeFiles.followersOf(recording).stream())
                .forEach(each -> GyroscopeFiles.leaderOf(each).ifPresent(leader -> each.excluded = leader.excluded));
        changed(actor, recording, excluded ? "Excluded" : "Included again");
    }

    public void setClock(Actor actor, long recordingId, DeviceClock clock) {
        Recording recording = toCorrect(actor, recordingId);
        recording.retime(clock);
        changed(actor, recording, "Set " + clock);
    }

    public void setAxisFix(Actor actor, long recordingId, AxisFix fix) {
        Recording recording = toCorrect(actor, recordingId);
        recording.correct(recording.correction().withAxisFix(fix));
        changed(actor, recording, "Set the axes to " + fix.describe());
    }

    /** The file as it was uploaded, byte for byte. Its header may hold a name, so this is for coordinators. */
    public Download original(Actor actor, long recordingId) {
        Recording recording = get(actor, recordingId, Right.MANAGE);
        long blobId = Optional.ofNullable(recording.blobId).orElseThrow(Refusal::notFound);
        // A copy in the inbox, or another signal of the same file, has the same bytes.
        List<Long> owners = Recording.<Recording>list(
                        "studyId = ?1 and subjectId is not null and (id = ?2 or (sha256 = ?3 and sha256 <> ''))",
                        recording.studyId,
                        recording.id,
                        recording.sha256)
                .stream()
                .map(each -> Objects.requireNonNull(each.subjectId))
                .toList();
        owners.forEach(owner -> Consent.requireForData(Subject.get(owner)));
        audit.record(actor, recording.studyId, Audit.Action.EXPORT, "The original of recording " + recordingId);
        return ConsentGuard.onData(owners, blobs.download(blobId, recording.shortName(), Download.BINARY));
    }

    /** A device has one clock and one set of axes, which its acceleration holds. */
    private Recording toCorrect(Actor actor, long recordingId) {
        Recording recording = get(actor, recordingId, Right.MANAGE);
        return GyroscopeFiles.leaderOf(recording).orElse(recording);
    }

    private static List<Recording> withFollowers(Recording recording) {
        return Stream.concat(Stream.of(recording), GyroscopeFiles.followersOf(recording).stream())
                .toList();
    }

    private void changed(Actor actor, Recording recording, String what) {
        GyroscopeFiles.align(recording);
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Recording " + recording.id + ": " + what);
        announce(recording);
    }

    private void announce(Recording recording) {
        if (recording.subjectId != null && !recording.isCamera()) {
            changes.fire(new SignalsChanged(recording.studyId, recording.subjectId));
        }
    }
}
