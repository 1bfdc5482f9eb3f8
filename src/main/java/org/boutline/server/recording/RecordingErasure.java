package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobErasure;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;

/** Erases the files of a subject who withdraws that do not go with them by themselves, and what jobs say of their files. */
@ApplicationScoped
@Transactional
public class RecordingErasure {
    @Inject
    Subjects subjects;

    @Inject
    Blobs blobs;

    @Inject
    Uploads uploads;

    @Inject
    JobErasure jobs;

    @Inject
    IntakeJob intake;

    @Inject
    RereadJob rereads;

    /**
     * The unconfirmed files of a study, as a withdrawal would part them.
     *
     * @param erased the names of those that are copies of the subject's files, or are named or listed for the subject
     * @param kept how many others there are
     */
    public record Unconfirmed(List<String> erased, long kept) {}

    public Unconfirmed preview(Actor actor, long subjectId) {
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        List<Recording> loose = looseFiles(subject, contentsOf(confirmed(subject)));
        return new Unconfirmed(
                loose.stream().map(recording -> recording.fileName).distinct().toList(),
                unconfirmed(subject).stream()
                        .filter(recording -> !loose.contains(recording))
                        .map(recording -> recording.fileName)
                        .distinct()
                        .count());
    }

    /** Whether a recording goes with the subject, or is gone already, so that nobody can tell whose it was. */
    public static boolean isTheirsOrGone(Subject subject, long recordingId) {
        return Recording.count("id = ?1 and (subjectId is null or subjectId <> ?2)", recordingId, subject.id) == 0;
    }

    void onWithdrawal(@Observes Subjects.Withdrawing event) {
        Subject subject = event.subject();
        List<Recording> theirs = new ArrayList<>(confirmed(subject));
        FileContents contents = contentsOf(theirs);
        refuseIfShared(subject, contents);
        // Deleting a file waits for the job that reads it, which may add another recording of the same file.
        for (List<Recording> loose = looseFiles(subject, contents);
                !loose.isEmpty();
                loose = looseFiles(subject, contents)) {
            theirs.addAll(loose);
            Recording.delete(
                    "id in ?1", loose.stream().map(recording -> recording.id).toList());
        }
        Recording.update(
                "listedSubject = '' where studyId = ?1 and lower(listedSubject) = lower(?2)",
                subject.studyId,
                subject.code);
        eraseUploads(subject, theirs, contents);
        Set<String> names = new HashSet<>(Set.of(subject.code));
        theirs.stream()
                .filter(recording -> !recording.isCamera())
                .forEach(recording -> names.add(recording.shortName()));
        jobs.delete(subject.studyId, intake, order -> isTheirsOrGone(subject, order.recordingId()));
        jobs.delete(subject.studyId, rereads, order -> isTheirsOrGone(subject, order.recordingId()));
        theirs.forEach(recording -> names.add(recording.fileName));
        jobs.redact(subject.studyId, names);
    }

    /** The whole path must match, since devices give every download the same name. */
    private void eraseUploads(Subject subject, List<Recording> theirs, FileContents contents) {
        FileNames names = namesOf(subject);
        Set<String> paths = theirs.stream().map(recording -> recording.fileName).collect(Collectors.toSet());
        uploads.eraseUntaken(
                subject.studyId,
                file -> names.areTheirs(file.name(), null)
                        || (paths.contains(file.name()) && !names.nameAnother(file.name()))
                        || contents.include(file.blobId(), ""));
    }

    /** Only a person can say whose such a file is, and a guess would either leave data behind or destroy another's. */
    private static void refuseIfShared(Subject subject, FileContents contents) {
        for (Recording other :
                Recording.<Recording>list("studyId = ?1 and subjectId <> ?2", subject.studyId, subject.id)) {
            if (contents.include(other)) {
                throw Refusal.conflict(
                        "Nothing was erased, because the file " + other.shortName() + " is confirmed for both "
                                + subject.code + " and " + Subject.get(Objects.requireNonNull(other.subjectId)).code
                                + ". Under Recordings, reassign all its recordings to the one whose it is, then withdraw again.");
            }
        }
    }

    /** Adds what it finds by name to {@code contents}, so that copies under other names are found too. */
    private static List<Recording> looseFiles(Subject subject, FileContents contents) {
        FileNames names = namesOf(subject);
        Set<String> ofOthers =
                Recording.<Recording>list("studyId = ?1 and subjectId <> ?2", subject.studyId, subject.id).stream()
                        .map(Recording::sha256)
                        .filter(hash -> !hash.isEmpty())
                        .collect(Collectors.toSet());
        List<Recording> waiting = unconfirmed(subject);
        waiting.stream()
                .filter(recording -> !ofOthers.contains(recording.sha256())
                        && (recording.listedSubject.isEmpty()
                                ? names.areTheirs(
                                        recording.fileName, recording.info().orElse(null))
                                : recording.listedSubject.equalsIgnoreCase(subject.code)))
                .forEach(contents::add);
        return waiting.stream().filter(contents::include).toList();
    }

    private static FileNames namesOf(Subject subject) {
        return new FileNames(
                subject.code,
                Subject.of(subject.studyId).stream().map(each -> each.code).toList());
    }

    private FileContents contentsOf(List<Recording> recordings) {
        FileContents contents = new FileContents(blobs);
        recordings.forEach(contents::add);
        return contents;
    }

    private static List<Recording> confirmed(Subject subject) {
        return Recording.list("subjectId", subject.id);
    }

    private static List<Recording> unconfirmed(Subject subject) {
        return Recording.list("studyId = ?1 and subjectId is null order by id", subject.studyId);
    }
}
