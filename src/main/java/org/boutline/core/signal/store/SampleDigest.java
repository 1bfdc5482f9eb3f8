package org.boutline.core.signal.store;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import org.boutline.core.signal.Samples;

/** A hash of the times and values in a series of chunks, which does not depend on how they were packed. */
public final class SampleDigest implements Consumer<Chunk> {
    private final MessageDigest digest;

    public SampleDigest() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void accept(Chunk chunk) {
        if (chunk.level() != 0) {
            return;
        }
        Samples samples = ChunkCodec.decode(chunk.data());
        ByteBuffer bytes =
                ByteBuffer.allocate(samples.count() * (Long.BYTES + Float.BYTES * samples.channels().length));
        for (int i = 0; i < samples.count(); i++) {
            bytes.putLong(samples.timesUs()[i]);
            for (float[] channel : samples.channels()) {
                // Adding zero makes the two zeros one, and the conversion all that is not a number.
                bytes.putInt(Float.floatToIntBits(channel[i] + 0f));
            }
        }
        digest.update(bytes.array());
    }

    /** Ends the series. */
    public String finish() {
        return HexFormat.of().formatHex(digest.digest());
    }
}
