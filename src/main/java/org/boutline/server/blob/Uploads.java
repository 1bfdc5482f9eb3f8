package org.boutline.server.blob;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.store.Part;

/** Files that arrive in pieces. Each piece is durable once acknowledged, so an upload resumes where it stopped. */
@ApplicationScoped
public class Uploads {
    private static final int MAX_PATH = 1_000;

    @Inject
    Blobs blobs;

    @Inject
    Sql sql;

    public record Status(long id, long received, long size) {}

    /** A whole file, whose blob the taker now owns. Its name may be a path within a dropped folder. */
    public record File(String name, long blobId, long size) {}

    /** Starts an upload, or finds the unfinished one of the same file. */
    @Transactional
    public Status begin(Actor actor, String name, long size, String fingerprint) {
        String path = Texts.prose(name, "file name");
        if (size < 0 || path.isEmpty() || path.length() > MAX_PATH) {
            throw new BadInputException("An upload needs the file's size, and a name of up to 1,000 characters.");
        }
        refuseIfTooLarge(path, size);
        dropExpired();
        String mark = Texts.line(fingerprint, "fingerprint");
        Upload upload = Upload.<Upload>find(
                        "accountId = ?1 and name = ?2 and size = ?3 and fingerprint = ?4 and fingerprint <> ''",
                        actor.accountId(),
                        path,
                        size,
                        mark)
                .firstResultOptional()
                .orElseGet(() -> {
                    Upload created = new Upload();
                    created.accountId = actor.accountId();
                    created.blobId = blobs.create(null);
                    created.name = path;
                    created.size = size;
                    created.fingerprint = mark;
                    created.persist();
                    return created;
                });
        return new Status(upload.id, blobs.size(upload.blobId), size);
    }

    /** Adds bytes, unless {@code offset} is not where the upload stands; the status says where that is. */
    public Status append(Actor actor, long uploadId, long offset, InputStream body) throws IOException {
        long position = offset;
        while (true) {
            // Read before the transaction starts, so that a slow client holds no connection to the database.
            List<byte[]> piece = Blobs.nextBatch(body);
            long start = position;
            long end = start + piece.stream().mapToLong(bytes -> bytes.length).sum();
            boolean more = end - start == Part.BATCH_BYTES;
            Status status = QuarkusTransaction.requiringNew().call(() -> {
                Upload upload = own(actor, uploadId);
                long received = blobs.size(upload.blobId);
                if (received == start) {
                    received = blobs.append(upload.blobId, start, piece, upload.size);
                }
                if (more && received == end) {
                    // The request's last transaction waits for the disk, and so for all that came before it.
                    sql.update("set local synchronous_commit = off");
                }
                return new Status(upload.id, received, upload.size);
            });
            position = end;
            if (!more || status.received() != end) {
                return status;
            }
        }
    }

    /** Takes in a request's whole body, and returns the upload's id. */
    public long receive(Actor actor, String name, long declaredSize, InputStream body) throws IOException {
        refuseIfTooLarge(name, declaredSize);
        long id = begin(actor, name, Blobs.MAX_BYTES, "").id();
        long received = append(actor, id, 0, body).received();
        sql.update("update upload set size = ? where id = ?", received, id);
        return id;
    }

    /** Hands a finished upload over to a study. */
    @Transactional(Transactional.TxType.MANDATORY)
    public File take(Actor actor, long uploadId, long studyId) {
        Upload upload = finished(actor, uploadId);
        sql.update("update blob set study_id = ? where id = ?", studyId, upload.blobId);
        upload.delete();
        return new File(upload.name, upload.blobId, upload.size);
    }

    /** Lets {@code reader} see a finished upload as a file with its name. The upload stays. */
    @Transactional
    public <T> T read(Actor actor, long uploadId, BiFunction<Path, String, T> reader) {
        Upload upload = finished(actor, uploadId);
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("upload");
            blobs.copy(upload.blobId, file);
            return reader.apply(file, upload.name);
        }
    }

    @Transactional
    public void discard(Actor actor, long uploadId) {
        blobs.delete(own(actor, uploadId).blobId);
    }

    /** Erases chosen files that the study's members or an administrator sent, in whole or in part, and that nothing has taken. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void eraseUntaken(long studyId, Predicate<File> chosen) {
        dropExpired();
        sql.list("""
   select name, blob_id, size from upload where account_id in
   (select account_id from member where study_id = ? union select id from account where admin)""", row -> new File(row.getString(1), row.getLong(2), row.getLong(3)), studyId).stream()
                .filter(chosen)
                .forEach(file -> blobs.delete(file.blobId()));
    }

    private void dropExpired() {
        sql.update(
                "delete from blob where id in (select blob_id from upload where created_at < now() - interval '7 days')");
    }

    private Upload finished(Actor actor, long uploadId) {
        Upload upload = own(actor, uploadId);
        if (blobs.size(upload.blobId) != upload.size) {
            throw Refusal.conflict(upload.name + " has not arrived whole. Upload it again to resume.");
        }
        return upload;
    }

    private static Upload own(Actor actor, long uploadId) {
        Upload upload = Row.lock(Upload.class, uploadId);
        if (upload.accountId != actor.accountId()) {
            throw Refusal.notFound();
        }
        return upload;
    }

    private static void refuseIfTooLarge(String name, long size) {
        if (size > Blobs.MAX_BYTES) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, name + " is larger than 4 GB. Split it, or compress it.");
        }
    }
}
