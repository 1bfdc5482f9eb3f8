package org.boutline.server.blob;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.HexFormat;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/** The one way in and out for large bytes. It checks no permissions, and holds one part in memory at a time. */
@ApplicationScoped
public class Blobs {
    public static final long MAX_BYTES = 4L << 30;
    private static final int PART_BYTES = 1 << 20;

    @Inject
    Sql sql;

    public long create(@Nullable Long studyId) {
        return sql.number("insert into blob (study_id, size) values (?, 0) returning id", studyId);
    }

    public long store(long studyId, InputStream content) {
        long id = create(studyId);
        append(id, content, MAX_BYTES);
        return id;
    }

    public long store(long studyId, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return store(studyId, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static String sha256(Path file) {
        return digest(out -> Files.copy(file, out));
    }

    public String sha256(long id) {
        return digest(out -> copy(id, out));
    }

    private static String digest(Download.Content content) {
        MessageDigest digest = Secrets.newDigest();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            content.writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    /** Returns the new size. */
    long append(long id, InputStream content, long mostBytes) {
        long size = size(id);
        try {
            for (byte[] part = content.readNBytes(PART_BYTES); part.length > 0; part = content.readNBytes(PART_BYTES)) {
                if (size + part.length > mostBytes) {
                    throw new Refusal(Refusal.Reason.TOO_LARGE, "The file is larger than " + mostBytes + " bytes.");
                }
                sql.update("insert into blob_part (blob_id, position, data) values (?, ?, ?)", id, size, part);
                size += part.length;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        sql.update("update blob set size = ? where id = ?", size, id);
        return size;
    }

    public long size(long id) {
        return sql.first("select size from blob where id = ?", row -> row.getLong(1), id)
                .orElseThrow(Refusal::notFound);
    }

    public void copy(long id, OutputStream out) throws IOException {
        long size = size(id);
        for (long position = 0; position < size; ) {
            byte[] part = sql.first(
                            "select data from blob_part where blob_id = ? and position = ?",
                            row -> row.getBytes(1),
                            id,
                            position)
                    .orElseThrow(Refusal::notFound);
            out.write(part);
            position += part.length;
        }
    }

    /** Writes the bytes to a file, for readers that need to seek. */
    public void copy(long id, Path file) {
        try (OutputStream out = Files.newOutputStream(file)) {
            copy(id, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For blobs that are known to fit in memory. */
    public byte[] bytes(long id) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            copy(id, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public void delete(long id) {
        sql.update("delete from blob where id = ?", id);
    }
}
