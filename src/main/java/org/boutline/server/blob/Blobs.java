package org.boutline.server.blob;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;
import org.boutline.server.store.Checksum;
import org.boutline.server.store.Part;
import org.boutline.server.store.PartReader;
import org.boutline.server.store.PartWriter;
import org.boutline.server.store.Stores;
import org.jspecify.annotations.Nullable;

/**
 * The one way in and out for large bytes. It checks no permissions, and holds a few parts in memory at a time. Writes
 * commit or roll back with the caller's transaction, and deleting a blob's row, by any means, erases its bytes.
 */
@ApplicationScoped
public class Blobs {
    public static final long MAX_BYTES = 4L << 30;

    private final Sql sql;
    private final PartReader reader;
    private final PartWriter writer;

    /** Outside the server, whoever makes one must open the transactions for its writes. */
    @Inject
    public Blobs(Sql sql, Stores stores) {
        this.sql = sql;
        reader = new PartReader(sql, stores);
        writer = new PartWriter(sql, stores);
    }

    public long create(@Nullable Long studyId) {
        return sql.number("insert into blob (study_id, size) values (?, 0) returning id", studyId);
    }

    @Transactional
    public long store(long studyId, InputStream content) {
        long id = create(studyId);
        long size = 0;
        try {
            for (List<byte[]> batch = nextBatch(content); !batch.isEmpty(); batch = nextBatch(content)) {
                size = append(id, size, batch, MAX_BYTES);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return id;
    }

    @Transactional
    public long store(long studyId, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return store(studyId, in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** For a caller who has other work to do between the batches, in the same transaction. */
    public GradualBlob storeGradually(long studyId, Path file) throws IOException {
        return new GradualBlob(this, create(studyId), file);
    }

    /**
     * Stores many small blobs at once, and returns their ids in order.
     *
     * @param contents each blob as its sections; reading one section later fetches nothing of the others
     */
    @Transactional
    public List<Long> storeAll(long studyId, List<List<byte[]>> contents) {
        List<Long> ids = sql.newIds("blob", contents.size());
        List<Long> sizes = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < ids.size(); i++) {
            long size = 0;
            for (byte[] section : contents.get(i)) {
                for (int from = 0; from < section.length; from += Part.MOST_BYTES) {
                    byte[] bytes = section.length <= Part.MOST_BYTES
                            ? section
                            : Arrays.copyOfRange(section, from, Math.min(section.length, from + Part.MOST_BYTES));
                    parts.add(new Part(ids.get(i), size + from, bytes));
                }
                size += section.length;
            }
            sizes.add(size);
        }
        sql.update("insert into blob (id, study_id, size) select unnest(?), ?, unnest(?)", ids, studyId, sizes);
        writer.add(parts);
        return ids;
    }

    /** Reads a batch's worth of the content, or all that is left of it, straight into the arrays of its parts. */
    static List<byte[]> nextBatch(InputStream content) throws IOException {
        List<byte[]> batch = new ArrayList<>();
        while (batch.size() < Part.BATCH_BYTES / Part.MOST_BYTES) {
            int first = content.read();
            if (first < 0) {
                break;
            }
            byte[] bytes = new byte[Part.MOST_BYTES];
            bytes[0] = (byte) first;
            int count = 1 + content.readNBytes(bytes, 1, bytes.length - 1);
            batch.add(count < bytes.length ? Arrays.copyOf(bytes, count) : bytes);
        }
        return batch;
    }

    /** Adds bytes to a blob of this size, and returns its new size. */
    long append(long id, long size, List<byte[]> batch, long mostBytes) {
        List<Part> parts = new ArrayList<>();
        long end = size;
        for (byte[] bytes : batch) {
            parts.add(new Part(id, end, bytes));
            end += bytes.length;
        }
        if (end > mostBytes) {
            throw new Refusal(Refusal.Reason.TOO_LARGE, "The file is larger than " + mostBytes + " bytes.");
        }
        if (end > size) {
            writer.add(parts);
            sql.update("update blob set size = ? where id = ?", end, id);
        }
        return end;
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

    /** Known even while the store is down. */
    public Checksum checksum(long id) {
        return Checksum.of(sql, id);
    }

    public long size(long id) {
        return sql.first("select size from blob where id = ?", row -> row.getLong(1), id)
                .orElseThrow(Refusal::notFound);
    }

    public void copy(long id, OutputStream out) throws IOException {
        copy(id, 0, size(id), out);
    }

    /** @throws IndexOutOfBoundsException if the blob has no such range */
    public void copy(long id, long from, long length, OutputStream out) throws IOException {
        Objects.checkFromIndexSize(from, length, Long.MAX_VALUE);
        long end = from + length;
        for (long position = from; position < end; ) {
            for (Part part : reader.from(id, position, end)) {
                long until = Math.min(end, part.end());
                out.write(part.bytes(), (int) (position - part.position()), (int) (until - position));
                position = until;
            }
        }
    }

    /** Writes the bytes to a file, for readers that need one. */
    public void copy(long id, Path file) {
        try (OutputStream out = Files.newOutputStream(file)) {
            copy(id, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads anywhere in the blob, and fetches only the parts that it comes to. */
    public SeekableByteChannel open(long id) {
        return new BlobChannel(reader, id, size(id));
    }

    /** For a download of which a client may also ask for a range. */
    public Download.Ranges ranges(long id) {
        return new Download.Ranges(size(id), (from, length) -> out -> copy(id, from, length, out));
    }

    /** For blobs that are known to fit in memory. */
    public byte[] bytes(long id) {
        return bytes(id, 0, Math.toIntExact(size(id)));
    }

    public byte[] bytes(long id, long from, int length) {
        ByteArrayOutputStream out = new ByteArrayOutputStream(length);
        try {
            copy(id, from, length, out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    public void delete(long id) {
        sql.update("delete from blob where id = ?", id);
    }
}
