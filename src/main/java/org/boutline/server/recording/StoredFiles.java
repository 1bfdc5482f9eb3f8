package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.GradualBlob;

/** Keeps each file once in its study. It checks no permissions. */
@ApplicationScoped
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = BadInputException.class)
class StoredFiles {
    @Inject
    Blobs blobs;

    @Inject
    Sql sql;

    /**
     * Gives the recording its file, and stores the bytes unless the study has them already. That keeps pace with {@code
     * reading}, so that the database works while the samples are packed.
     */
    <T> T keepWhile(Recording recording, Path file, Progress progress, Function<Progress, T> reading) {
        String sha256 = Blobs.sha256(file);
        recording.file = known(recording.studyId, sha256).orElse(null);
        if (recording.file != null) {
            return reading.apply(progress);
        }
        Thread transaction = Thread.currentThread();
        try (GradualBlob blob = blobs.storeGradually(recording.studyId, file)) {
            recording.file = StoredFile.add(recording.studyId, blob.id(), sha256);
            try {
                T result = reading.apply((fraction, message) -> {
                    progress.report(fraction, message);
                    if (Thread.currentThread().equals(transaction)) {
                        blob.storeUpTo(fraction);
                    }
                });
                blob.storeUpTo(1);
                return result;
            } catch (BadInputException refused) {
                // The caller may go on, and no file may lack its bytes.
                blob.storeUpTo(1);
                throw refused;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Stores the bytes without looking at them, for {@link #identify} to do later. */
    StoredFile keepUnseen(long studyId, Path file) {
        return StoredFile.add(studyId, blobs.store(studyId, file), "");
    }

    /** A copy for the readers, which need to seek. */
    Path fetch(Recording recording, TempFolder folder) {
        Path copy = folder.path().resolve("upload");
        blobs.copy(recording.original().blobId, copy);
        return copy;
    }

    /** Learns what a fresh upload's bytes are. If the study has them already, the upload's copy is dropped. */
    void identify(Recording recording, Path copy) {
        StoredFile own = recording.original();
        if (own.sha256.isEmpty()) {
            String sha256 = Blobs.sha256(copy);
            known(recording.studyId, sha256)
                    .ifPresentOrElse(known -> recording.file = known, () -> own.sha256 = sha256);
        }
    }

    /** The recording as it is once nobody else is reading its file again. That holds until the transaction ends. */
    Recording inTurn(long recordingId) {
        sql.first(
                        "select file_id from recording where id = ? and file_id is not null",
                        row -> row.getLong(1),
                        recordingId)
                .ifPresent(file -> sql.lock("readings of file " + file));
        return Recording.get(recordingId);
    }

    /** The answer holds until the transaction ends: nobody else adds these bytes meanwhile, or deletes them. */
    private Optional<StoredFile> known(long studyId, String sha256) {
        sql.lock("file " + sha256 + " of study " + studyId);
        return sql.first(
                        "select id from stored_file where study_id = ? and sha256 = ? and sha256 <> '' for key share",
                        row -> row.getLong(1),
                        studyId,
                        sha256)
                .map(id -> Row.get(StoredFile.class, id));
    }
}
