package org.boutline.core.format.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Tells how much has been read so far, and can turn a failure to unpack into the end of the stream. */
final class CountingStream extends InputStream {
    private final InputStream in;
    private final LongConsumer onCount;
    private final @Nullable Runnable onDamage;
    private long count;
    private boolean ended;

    CountingStream(InputStream in, LongConsumer onCount, @Nullable Runnable onDamage) {
        this.in = in;
        this.onCount = onCount;
        this.onDamage = onDamage;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
        if (ended) {
            return -1;
        }
        int read;
        try {
            read = in.read(bytes, offset, length);
        } catch (IOException e) {
            if (onDamage == null) {
                throw e;
            }
            onDamage.run();
            read = -1;
        }
        ended = read < 0;
        count += Math.max(0, read);
        onCount.accept(count);
        return read;
    }

    /** Never zero before the end, because gzip would take that for the last of its members. */
    @Override
    public int available() {
        return ended ? 0 : 1;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
