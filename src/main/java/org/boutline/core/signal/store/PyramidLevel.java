package org.boutline.core.signal.store;

import java.util.Arrays;
import java.util.function.Consumer;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/**
 * Builds one level of the pyramid and feeds the next. A bucket is stored like a sample at the bucket's start, with the
 * minimum of each drawn channel, then each maximum, then each last value. The last values are zero unless the next
 * bucket is empty, the only case in which they are drawn.
 */
final class PyramidLevel {
    static final int COARSEST = 5;

    private static final int BUCKETS_PER_CHUNK = 2048;

    /** Buckets are only drawn, so they are kept this many times more coarsely than samples. */
    private static final int COARSENING = 4;

    private final long widthUs;
    private final int drawn;
    private final float[] bucket;
    private final SampleBuffer buffer;
    private final @Nullable PyramidLevel coarser;
    private long startUs;
    private boolean open;

    PyramidLevel(int level, SignalKind kind, Consumer<Chunk> sink) {
        widthUs = widthUs(level);
        drawn = Envelope.channelsOf(kind).size();
        bucket = new float[3 * drawn];
        ChunkCodec codec = new ChunkCodec(bucket.length, BUCKETS_PER_CHUNK, COARSENING * ChunkWriter.finestStep(kind));
        buffer = new SampleBuffer(bucket.length, BUCKETS_PER_CHUNK, batch -> {
            long endUs = batch.timesUs()[batch.count() - 1] + widthUs;
            sink.accept(new Chunk(level, batch.timesUs()[0], endUs, codec.encode(batch)));
        });
        coarser = level < COARSEST ? new PyramidLevel(level + 1, kind, sink) : null;
    }

    /** About half a second at level 1, and eight times as wide at each further level. */
    static long widthUs(int level) {
        return 1L << (16 + 3 * level);
    }

    /** Adds a summary, laid out like a bucket, of samples that all lie in the bucket of this time. */
    void add(long timeUs, float[] summary) {
        long bucketStartUs = timeUs & -widthUs;
        if (open && bucketStartUs == startUs) {
            for (int c = 0; c < drawn; c++) {
                bucket[c] = Extremes.lower(bucket[c], summary[c]);
                bucket[drawn + c] = Extremes.higher(bucket[drawn + c], summary[drawn + c]);
                bucket[2 * drawn + c] = summary[2 * drawn + c];
            }
            return;
        }
        emit(bucketStartUs == startUs + widthUs);
        System.arraycopy(summary, 0, bucket, 0, bucket.length);
        startUs = bucketStartUs;
        open = true;
    }

    void finish() {
        emit(false);
        buffer.flush();
        if (coarser != null) {
            coarser.finish();
        }
    }

    private void emit(boolean followed) {
        if (!open) {
            return;
        }
        if (coarser != null) {
            coarser.add(startUs, bucket);
        }
        if (followed) {
            Arrays.fill(bucket, 2 * drawn, bucket.length, 0);
        }
        buffer.add(startUs, bucket);
        open = false;
    }
}
