package org.boutline.core.signal.store;

import java.util.function.Consumer;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;

/** Turns a stream of samples into chunks. Each level's chunks come in time order; the last ones come on closing. */
public final class ChunkWriter implements SampleSink, AutoCloseable {
    private static final int SAMPLES_PER_CHUNK = 8192;

    /** About 0.5 mg, which is below the noise of wearable sensors. */
    private static final double FINEST_STEP_G = 0x1p-11;

    /** Half the step of a 16-bit gyroscope at 250 degrees a second, and far below its noise. */
    private static final double FINEST_STEP_DPS = 0x1p-8;

    private final SignalKind kind;
    private final SampleBuffer buffer;
    private final PyramidLevel pyramid;
    private final float[] magnitude = new float[SAMPLES_PER_CHUNK];

    public ChunkWriter(SignalKind kind, Consumer<Chunk> sink) {
        this.kind = kind;
        this.pyramid = new PyramidLevel(1, kind, sink);
        int channelCount = kind.channels().size();
        ChunkCodec codec = new ChunkCodec(channelCount, SAMPLES_PER_CHUNK, finestStep(kind));
        this.buffer = new SampleBuffer(channelCount, SAMPLES_PER_CHUNK, batch -> {
            long[] timesUs = batch.timesUs();
            sink.accept(new Chunk(0, timesUs[0], timesUs[batch.count() - 1] + 1, codec.encode(batch)));
            summarise(batch);
        });
    }

    @Override
    public void accept(Samples batch) {
        buffer.addAll(batch, 0, batch.count());
    }

    @Override
    public void close() {
        buffer.flush();
        pyramid.finish();
    }

    /** The resolution kept for values that show none of their own; 0 keeps them exactly. */
    static double finestStep(SignalKind kind) {
        return switch (kind) {
            case ACCELERATION -> FINEST_STEP_G;
            case GYROSCOPE -> FINEST_STEP_DPS;
            case GPS, HEART_RATE -> 0;
        };
    }

    private void summarise(Samples batch) {
        float[][] channels = Envelope.drawnChannels(kind, batch, magnitude);
        int drawn = channels.length;
        float[] summary = new float[3 * drawn];
        long widthUs = PyramidLevel.widthUs(1);
        for (int from = 0; from < batch.count(); ) {
            long timeUs = batch.timesUs()[from];
            int to = SampleTimes.indexAt(batch, (timeUs & -widthUs) + widthUs);
            for (int c = 0; c < drawn; c++) {
                float[] values = channels[c];
                Range range = Extremes.of(values, from, to);
                summary[c] = range.lowest();
                summary[drawn + c] = range.highest();
                summary[2 * drawn + c] = values[to - 1];
            }
            pyramid.add(timeUs, summary);
            from = to;
        }
    }
}
