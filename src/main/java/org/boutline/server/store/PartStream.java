package org.boutline.server.store;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipException;
import org.boutline.server.Sql;

/**
 * All parts as one stream that says nothing of where they lay, for backups. Each is its size, blob, position, checksum
 * and bytes, big-endian; a size of 0 ends the stream.
 */
public final class PartStream {
    /** The tables that say where parts lie, in place of which a backup has this stream. */
    public static final List<String> TABLES = List.of("blob_part", "store", "loose_object");

    private static final int MOST_PARTS = 64;

    private PartStream() {}

    /** @param sql within a snapshot that was taken after {@link Sweeper#holdOff} */
    public static void write(Sql sql, Stores stores, OutputStream stream) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        PartReader reader = new PartReader(sql, stores);
        PartBatches batches = new PartBatches(sql, "true");
        for (List<PartRow> rows = batches.next(); !rows.isEmpty(); rows = batches.next()) {
            for (Part part : reader.load(rows)) {
                out.writeInt(part.bytes().length);
                out.writeLong(part.blobId());
                out.writeLong(part.position());
                out.writeInt(part.crc32c());
                out.write(part.bytes());
            }
        }
        out.writeInt(0);
        out.flush();
    }

    /**
     * Adds the parts to the current store, within the caller's transaction.
     *
     * @throws ZipException if the stream is damaged
     */
    public static void read(InputStream stream, Sql sql, Stores stores) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        PartWriter writer = new PartWriter(sql, stores);
        List<Part> batch = new ArrayList<>();
        long bytes = 0;
        try {
            for (int size = in.readInt(); size != 0; size = in.readInt()) {
                batch.add(next(in, size));
                bytes += size;
                if (bytes >= Part.BATCH_BYTES || batch.size() == MOST_PARTS) {
                    writer.add(batch);
                    batch.clear();
                    bytes = 0;
                }
            }
        } catch (EOFException _) {
            throw new ZipException("The parts end early");
        }
        writer.add(batch);
    }

    private static Part next(DataInputStream in, int size) throws IOException {
        if (size < 0 || size > Part.MOST_BYTES) {
            throw new ZipException("A part has no possible size");
        }
        Part part = new Part(in.readLong(), in.readLong(), new byte[size]);
        int crc32c = in.readInt();
        in.readFully(part.bytes());
        if (part.crc32c() != crc32c) {
            throw new ZipException("A part has changed");
        }
        return part;
    }
}
