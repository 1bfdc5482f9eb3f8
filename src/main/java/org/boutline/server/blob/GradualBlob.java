package org.boutline.server.blob;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that is being stored a batch at a time. It must be stored whole before its transaction commits. */
public final class GradualBlob implements AutoCloseable {
    private final Blobs blobs;
    private final long id;
    private final long size;
    private final InputStream content;
    private long stored;

    GradualBlob(Blobs blobs, long id, Path file) throws IOException {
        this.blobs = blobs;
        this.id = id;
        this.size = Files.size(file);
        this.content = Files.newInputStream(file);
    }

    public long id() {
        return id;
    }

    /** Stores at least this share of the file, from 0 to 1. */
    public void storeUpTo(double share) {
        try {
            while (stored < Math.min(1, share) * size) {
                long before = stored;
                stored = blobs.append(id, stored, Blobs.nextBatch(content), Blobs.MAX_BYTES);
                if (stored == before) {
                    throw new IOException("The file became shorter while it was stored");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }
}
