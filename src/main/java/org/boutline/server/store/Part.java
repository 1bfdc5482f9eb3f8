package org.boutline.server.store;

import java.util.zip.CRC32C;

/** Some bytes of a blob, never none, and never changed once they are stored. */
public record Part(long blobId, long position, byte[] bytes) {
    public static final int MOST_BYTES = 1 << 20;

    /** How many bytes of parts one piece of work holds in memory, and sends or fetches together. */
    public static final int BATCH_BYTES = 4 * MOST_BYTES;

    /** The position after its last byte. */
    public long end() {
        return position + bytes.length;
    }

    public int crc32c() {
        CRC32C crc = new CRC32C();
        crc.update(bytes);
        return (int) crc.getValue();
    }
}
