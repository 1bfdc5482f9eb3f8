package org.boutline.server.camera;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boutline.core.Progress;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Folders;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobErasure;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingErasure;
import org.boutline.server.study.Subjects;

/** Unpacks a camera's upload, makes thumbnails, and then deletes the upload, which would be a second copy. */
@ApplicationScoped
public class CameraJob implements JobKind<Long> {
    @Inject
    Sql sql;

    @Inject
    Blobs blobs;

    @Inject
    CameraReader reader;

    @Inject
    JobErasure jobs;

    @Override
    public String id() {
        return "read-camera";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Long> payloadType() {
        return Long.class;
    }

    @Override
    public void run(Long recordingId, JobContext context) {
        try (TempFolder folder = TempFolder.create()) {
            context.commit(() -> {
                Recording recording = Recording.get(recordingId);
                Path unpacked = folder.path().resolve("camera");
                List<Uploads.File> files = CameraFiles.of(sql, recordingId);
                for (int i = 0; i < files.size(); i++) {
                    context.report(0.15 * i / files.size(), "Unpacking");
                    fetch(files.get(i), unpacked, folder.path().resolve("upload"), context.part(0, 0.15));
                }
                sql.update("delete from camera_file where recording_id = ?", recordingId);
                return reader.read(recording, unpacked, context.part(0.15, 1)) + " images await review";
            });
        }
    }

    void onWithdrawal(@Observes Subjects.Withdrawing event) {
        jobs.delete(
                event.subject().studyId,
                this,
                recordingId -> RecordingErasure.isTheirsOrGone(event.subject(), recordingId));
    }

    private void fetch(Uploads.File file, Path folder, Path spare, Progress progress) {
        blobs.copy(file.blobId(), spare);
        Path target = folder.resolve(Folders.harmless(file.name()));
        while (Files.exists(target)) {
            // Two cards may use the same names, and neither's images may be lost.
            target = folder.resolve(Long.toString(file.blobId())).resolve(folder.relativize(target));
        }
        try {
            if (Archive.isZip(spare)) {
                Archive.unpack(spare, file.name(), target, progress);
            } else {
                Files.createDirectories(target.getParent());
                Files.move(spare, target);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
