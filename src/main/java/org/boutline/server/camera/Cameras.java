package org.boutline.server.camera;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.Recordings;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.jspecify.annotations.Nullable;

/** The coordinator's side of camera images: uploading, reviewing with the participant, deleting and releasing. */
@ApplicationScoped
@Transactional
public class Cameras {

    @Inject
    Permissions permissions;

    @Inject
    Subjects subjects;

    @Inject
    Recordings recordings;

    @Inject
    Uploads uploads;

    @Inject
    CameraReader reader;

    @Inject
    CameraJob job;

    @Inject
    Jobs jobs;

    @Inject
    Images images;

    @Inject
    Blobs blobs;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** @param job set until the upload has been unpacked */
    public record Entry(
            Recording recording,
            String subject,
            boolean consented,
            long images,
            @Nullable JobStatus job) {}

    /** For images that a coordinator adds or releases. */
    public static void requireConsent(Subject subject) {
        requireCameraConsent(subject);
        Consent.requireForData(subject);
    }

    /** An imported study keeps the data of those who refused, but for images that were refused. */
    static void requireCameraConsent(Subject subject) {
        if (Consent.refusesCamera(subject)) {
            throw new BadInputException(
                    subject.code + " has refused camera consent. If that is wrong, correct the subject.");
        }
    }

    /** Returns the recording's id. Its images start in quarantine. */
    public long receive(Actor actor, long subjectId, List<Long> uploadIds, ZoneId cameraZone) {
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        requireConsent(subject);
        if (uploadIds.isEmpty()) {
            throw new BadInputException("Choose the camera's files.");
        }
        List<Uploads.File> files = uploadIds.stream()
                .map(id -> uploads.take(actor, id, subject.studyId))
                .toList();
        String name = files.getFirst().name().split("/", 2)[0];
        Recording recording = Recording.add(subject.studyId, name, cameraZone);
        recording.kind = RecordingKind.IMAGES;
        recording.subjectId = subjectId;
        files.forEach(file -> reader.attach(recording, file.name(), file.blobId()));
        recording.jobId = jobs.submit(subject.studyId, "Read the images of " + subject.code, job, recording.id);
        audit.record(actor, subject.studyId, Audit.Action.RECORDING, "Uploaded images of " + subject.code);
        return recording.id;
    }

    /** Those in quarantine first. */
    public List<Entry> list(Actor actor, long studyId, int offset, int limit) {
        permissions.require(actor, studyId, Right.MANAGE);
        return Recording.<Recording>find(
                        "studyId = ?1 and kind = ?2 order by released, id desc", studyId, RecordingKind.IMAGES)
                .range(offset, offset + limit - 1)
                .stream()
                .map(this::entry)
                .toList();
    }

    public Entry get(Actor actor, long recordingId) {
        return entry(camera(actor, recordingId));
    }

    /** All of a camera's images, quarantined or not. */
    public ImageList forReview(Actor actor, long recordingId) {
        Recording recording = camera(actor, recordingId);
        Consent.requireForImages(subjectOf(recording));
        return ImageList.of(images.entries(recording));
    }

    /** Erases the images with their thumbnails. There is no other copy. */
    public int delete(Actor actor, long recordingId, List<Long> imageIds) {
        Recording recording = camera(actor, recordingId);
        int erased = sql.update(
                "delete from image where recording_id = ? and id = any(?)",
                recordingId,
                withCopies(recordingId, imageIds));
        audit.record(
                actor,
                recording.studyId,
                Audit.Action.IMAGES_CHANGED,
                "Deleted " + erased + " images of " + entry(recording).subject());
        return erased;
    }

    /** @param elsewhere where and when the participant reviewed them, if that was not here; otherwise empty */
    public void release(Actor actor, long recordingId, String elsewhere) {
        Recording recording = camera(actor, recordingId);
        if (recording.state != Recording.State.READY) {
            throw Refusal.conflict("The images are not ready yet.");
        }
        requireConsent(subjectOf(recording));
        recording.released = true;
        String review = elsewhere.isBlank() ? "reviewed here" : "reviewed elsewhere: " + Texts.prose(elsewhere, "note");
        audit.record(
                actor,
                recording.studyId,
                Audit.Action.IMAGES_CHANGED,
                "Released the images of " + entry(recording).subject() + ", " + review);
    }

    /** The images that were kept, byte for byte, and the camera's sensor logs. */
    public Download download(Actor actor, long recordingId) {
        Recording recording = camera(actor, recordingId);
        if (!recording.released) {
            throw Refusal.conflict("These images are in quarantine. Review and release them first.");
        }
        Subject subject = subjectOf(recording);
        Consent.requireForImages(subject);
        audit.record(actor, recording.studyId, Audit.Action.EXPORT, "The images of " + subject.code);
        return ConsentGuard.onImages(List.of(subject), new Download(subject.code + " images.zip", Download.ZIP, out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            write(recordingId, zip, "");
            zip.finish();
        }));
    }

    /** Adds a camera's files to a zip, under a folder, and returns how many images. The caller has checked the right to. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public int write(long recordingId, ZipOutputStream zip, String folder) throws IOException {
        int written = 0;
        for (Map.Entry<Long, String> image : sql.list(
                "select id, name from image where recording_id = ? order by id",
                row -> Map.entry(row.getLong(1), row.getString(2)),
                recordingId)) {
            Optional<byte[]> original = new ImageBytes(sql, blobs).read(image.getKey(), ImageBytes.Rendition.ORIGINAL);
            if (original.isPresent()) {
                zip.putNextEntry(new ZipEntry(folder + image.getValue()));
                zip.write(original.get());
                written++;
            }
        }
        for (Uploads.File log : CameraFiles.of(sql, recordingId)) {
            zip.putNextEntry(new ZipEntry(folder + log.name()));
            blobs.copy(log.blobId(), zip);
        }
        return written;
    }

    /** The offset from UTC that puts the images where they are now, when what {@link #write} gives is read again. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public int writtenOffsetSeconds(Recording camera) throws IOException {
        return camera.clock().utcOffsetSeconds() + ImageClocks.aheadSeconds(sql, blobs, camera.id);
    }

    /** Release 0.1.0 took the camera browser's reduced copies for images of their own. */
    private List<Long> withCopies(long recordingId, List<Long> imageIds) {
        Set<Long> chosen = new HashSet<>(imageIds);
        return sql
                .list(
                        "select name, id from image where recording_id = ?",
                        row -> Map.entry(CameraFolder.photograph(row.getString(1)), row.getLong(2)),
                        recordingId)
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())))
                .values()
                .stream()
                .filter(same -> same.stream().anyMatch(chosen::contains))
                .flatMap(List::stream)
                .toList();
    }

    private Recording camera(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        if (!recording.isCamera()) {
            throw Refusal.notFound();
        }
        return recording;
    }

    private static Subject subjectOf(Recording camera) {
        return Subject.get(Objects.requireNonNull(camera.subjectId));
    }

    private Entry entry(Recording recording) {
        Long jobId = recording.state == Recording.State.READING ? recording.jobId : null;
        Subject subject = subjectOf(recording);
        return new Entry(
                recording,
                subject.code,
                Consent.coversImages(subject),
                sql.number("select count(*) from image where recording_id = ?", recording.id),
                jobId == null ? null : jobs.statusOf(jobId));
    }
}
