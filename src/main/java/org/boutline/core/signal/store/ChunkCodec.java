package org.boutline.core.signal.store;

import com.github.luben.zstd.Zstd;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.boutline.core.signal.Samples;

/**
 * The bytes of a chunk, big-endian: version (1 byte), channels (1), samples (4), first time (8), a block of the times'
 * second differences, then for each channel its lattice (two doubles) and a block of its first differences. A block is
 * its plain length (4), its packed length (4) and a zstd frame of zigzag varints.
 */
final class ChunkCodec {
    private static final byte VERSION = 1;
    private static final int ZSTD_LEVEL = 1;
    private static final int LONGEST_VARINT = 10;

    private final double finestStep;
    private final int[] codes;
    private final byte[] plain;
    private final ByteBuffer out;

    /** @param finestStep the resolution kept for values that show none of their own; 0 keeps them exactly */
    ChunkCodec(int channelCount, int capacity, double finestStep) {
        this.finestStep = finestStep;
        this.codes = new int[capacity];
        this.plain = new byte[capacity * LONGEST_VARINT + 1];
        this.out = ByteBuffer.allocate((channelCount + 1) * ((int) Zstd.compressBound(plain.length) + 64));
    }

    byte[] encode(Samples samples) {
        int count = samples.count();
        long[] timesUs = samples.timesUs();
        out.clear()
                .put(VERSION)
                .put((byte) samples.channels().length)
                .putInt(count)
                .putLong(timesUs[0]);
        int length = 0;
        long lastStep = 0;
        for (int i = 1; i < count; i++) {
            long step = timesUs[i] - timesUs[i - 1];
            length = write(step - lastStep, length);
            lastStep = step;
        }
        endBlock(length);
        for (float[] channel : samples.channels()) {
            Lattice lattice = Lattice.fit(channel, count, finestStep, codes);
            out.putDouble(lattice.base()).putDouble(lattice.step());
            length = 0;
            long last = 0;
            for (int i = 0; i < count; i++) {
                length = write(codes[i] - last, length);
                last = codes[i];
            }
            endBlock(length);
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    static Samples decode(byte[] data) {
        ByteBuffer in = ByteBuffer.wrap(data);
        byte version = in.get();
        if (version != VERSION) {
            throw new IllegalStateException("This signal was stored by a newer Boutline, in format " + version);
        }
        int channelCount = in.get();
        int count = in.getInt();
        long[] timesUs = new long[count];
        long[] differences = new long[count];
        timesUs[0] = in.getLong();
        readBlock(data, in, differences, count - 1);
        long step = 0;
        for (int i = 1; i < count; i++) {
            step += differences[i - 1];
            timesUs[i] = timesUs[i - 1] + step;
        }
        float[][] channels = new float[channelCount][count];
        for (float[] channel : channels) {
            Lattice lattice = new Lattice(in.getDouble(), in.getDouble());
            readBlock(data, in, differences, count);
            int code = 0;
            for (int i = 0; i < count; i++) {
                code += (int) differences[i];
                channel[i] = lattice.value(code);
            }
        }
        return new Samples(timesUs, channels, count);
    }

    /** Returns where the next value goes. */
    private int write(long value, int position) {
        int at = position;
        long zigzag = (value << 1) ^ (value >> 63);
        while ((zigzag & ~0x3FFFL) != 0) {
            plain[at++] = (byte) (zigzag | 0x80);
            zigzag >>>= 7;
        }
        // Whether one byte is left or two is as random as the signal, so both are written, and no branch must guess.
        int more = (int) ((0x7F - zigzag) >>> 63);
        plain[at] = (byte) (zigzag | (more << 7));
        plain[at + 1] = (byte) (zigzag >>> 7);
        return at + 1 + more;
    }

    private void endBlock(int length) {
        int start = out.position() + 2 * Integer.BYTES;
        int packed =
                (int) Zstd.compressByteArray(out.array(), start, out.capacity() - start, plain, 0, length, ZSTD_LEVEL);
        out.putInt(length).putInt(packed).position(start + packed);
    }

    private static void readBlock(byte[] data, ByteBuffer in, long[] values, int count) {
        byte[] bytes = new byte[in.getInt()];
        int packed = in.getInt();
        Zstd.decompressByteArray(bytes, 0, bytes.length, data, in.position(), packed);
        in.position(in.position() + packed);
        int at = 0;
        for (int i = 0; i < count; i++) {
            byte next = bytes[at++];
            long zigzag = next & 0x7F;
            for (int shift = 7; next < 0; shift += 7) {
                next = bytes[at++];
                zigzag |= (next & 0x7FL) << shift;
            }
            values[i] = (zigzag >>> 1) ^ -(zigzag & 1);
        }
    }
}
