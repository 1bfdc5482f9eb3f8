package org.boutline.core.format.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** A sliding view of a stream, for decoders that look ahead and resynchronise. Numbers are little-endian. */
public final class ByteWindow implements Closeable {
    /** The most that can be asked for at once. */
    public static final int CAPACITY = 1 << 18;

    private static final VarHandle SHORT = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle INT = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);
    private static final VarHandle LONG = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long EACH_BYTE = 0x0101010101010101L;

    private final InputStream in;

    // The slack lets a whole word be read at the last byte.
    private final byte[] bytes = new byte[CAPACITY + Long.BYTES];
    private int start;
    private int end;

    public ByteWindow(Source source) throws IOException {
        this.in = source.open();
    }

    /** Brings this many bytes into view, and says whether the stream had them. */
    public boolean has(int count) throws IOException {
        if (end - start < count) {
            System.arraycopy(bytes, start, bytes, 0, end - start);
            end -= start;
            start = 0;
            end += in.readNBytes(bytes, end, CAPACITY - end);
        }
        return end - start >= count;
    }

    /** The bytes in view. */
    public int available() {
        return end - start;
    }

    public void skip(int count) {
        start += count;
    }

    public int u8(int offset) {
        return bytes[start + offset] & 0xFF;
    }

    public int i16(int offset) {
        return (short) SHORT.get(bytes, start + offset);
    }

    public int u16(int offset) {
        return i16(offset) & 0xFFFF;
    }

    public int i32(int offset) {
        return (int) INT.get(bytes, start + offset);
    }

    public long i64(int offset) {
        return (long) LONG.get(bytes, start + offset);
    }

    public String text(int offset, int length) {
        return new String(bytes, start + offset, length, ISO_8859_1);
    }

    /** The bytes up to and including the next line feed, but at most {@code longest}; 0 at the end. */
    public int lineLength(int longest) throws IOException {
        has(longest);
        int limit = Math.min(longest, available());
        for (int at = 0; at < limit; at += Long.BYTES) {
            long word = i64(at) ^ (EACH_BYTE * '\n');
            long zeroBytes = (word - EACH_BYTE) & ~word & (EACH_BYTE << 7);
            if (zeroBytes != 0) {
                return Math.min(limit, at + Long.numberOfTrailingZeros(zeroBytes) / Byte.SIZE + 1);
            }
        }
        return limit;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
