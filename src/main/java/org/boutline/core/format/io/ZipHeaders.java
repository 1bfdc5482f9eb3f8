package org.boutline.core.format.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;
import org.apache.commons.io.input.BoundedInputStream;

/** Reads a zip's headers directly, for what a zip library cannot do: count before loading, and salvage. */
public final class ZipHeaders {
    private static final int LOCAL_HEADER = 0x04034B50;
    private static final int LOCAL_HEADER_BYTES = 30;
    private static final int ZIP64_END = 0x06064B50;
    private static final int ZIP64_END_BYTES = 56;
    private static final int DEFLATED = 8;
    private static final int MOST_SALVAGED_ENTRIES = 64;

    private ZipHeaders() {}

    /** Finds an entry of a zip that lacks its directory, by walking the entries from the start. */
    public static Optional<Source> salvage(Source zip, String name) throws IOException {
        Path path = zip.file();
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            long position = 0;
            for (int i = 0; i < MOST_SALVAGED_ENTRIES; i++) {
                ByteBuffer header = read(file, position, LOCAL_HEADER_BYTES);
                if (header.limit() < LOCAL_HEADER_BYTES || header.getInt(0) != LOCAL_HEADER) {
                    break;
                }
                boolean deflated = header.getShort(8) == DEFLATED;
                long packedBytes = Integer.toUnsignedLong(header.getInt(18));
                byte[] found = read(file, position + LOCAL_HEADER_BYTES, header.getChar(26))
                        .array();
                long start = position + LOCAL_HEADER_BYTES + header.getChar(26) + header.getChar(28);
                // A writer that streams puts the size after the data; the entry then runs to the end of the file.
                long length = Math.min(packedBytes == 0 ? Long.MAX_VALUE : packedBytes, file.length() - start);
                if (length > 0 && Arrays.equals(found, name.getBytes(UTF_8))) {
                    return Optional.of(zip.part(name, () -> open(path, start, length, deflated), length));
                }
                boolean hasDescriptor = (header.getShort(6) & 8) != 0;
                position = start + packedBytes + (hasDescriptor ? 16 : 0);
            }
        }
        return Optional.empty();
    }

    /** The number of entries that a zip of more than 65,535 declares, else 0. */
    static long declaredEntries(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            ByteBuffer tail = read(file, Math.max(0, file.length() - 256), 256);
            for (int at = tail.limit() - ZIP64_END_BYTES; at >= 0; at--) {
                if (tail.getInt(at) == ZIP64_END) {
                    return tail.getLong(at + 32);
                }
            }
            return 0;
        }
    }

    private static InputStream open(Path path, long start, long length, boolean deflated) throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(start);
        return deflated
                ? new InflaterInputStream(in, new Inflater(true))
                : BoundedInputStream.builder()
                        .setInputStream(in)
                        .setMaxCount(length)
                        .get();
    }

    private static ByteBuffer read(RandomAccessFile file, long position, int mostBytes) throws IOException {
        byte[] bytes = new byte[Math.clamp(file.length() - position, 0, mostBytes)];
        file.seek(position);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
