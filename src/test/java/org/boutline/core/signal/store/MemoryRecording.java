package org.boutline.core.signal.store;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Builds stored recordings of simulated acceleration in memory. */
public final class MemoryRecording implements ChunkSource {
    private final List<Chunk> chunks = new ArrayList<>();
    private long bytesRead;

    /** Samples at an even rate within each span, whose x, y and z are a function of the time in microseconds. */
    public static StoredRecording of(double rateHz, List<Interval> spans, LongFunction<float[]> xyz) {
        MemoryRecording memory = new MemoryRecording();
        try (ChunkWriter writer = new ChunkWriter(SignalKind.ACCELERATION, memory.chunks::add)) {
            stream(rateHz, spans, xyz, writer);
        }
        return new StoredRecording(
                SignalKind.ACCELERATION,
                rateHz,
                memory,
                DeviceClock.UTC,
                spans,
                List.of(),
                List.of(),
                Correction.IDENTITY);
    }

    public static void stream(double rateHz, List<Interval> spans, LongFunction<float[]> xyz, SampleSink sink) {
        SampleBuffer buffer = new SampleBuffer(3, 1000, sink);
        for (Interval span : spans) {
            for (long i = 0; i < span.seconds() * rateHz; i++) {
                long timeUs = span.startUs() + Micros.ofSeconds(i / rateHz);
                buffer.add(timeUs, xyz.apply(timeUs));
            }
        }
        buffer.flush();
    }

    public static Interval seconds(double from, double to) {
        return new Interval(Micros.ofSeconds(from), Micros.ofSeconds(to));
    }

    @Override
    public void read(int level, Interval deviceSpan, Consumer<Chunk> sink) {
        for (Chunk chunk : chunks) {
            if (chunk.level() == level && new Interval(chunk.startUs(), chunk.endUs()).overlaps(deviceSpan)) {
                bytesRead += chunk.data().length;
                sink.accept(chunk);
            }
        }
    }

    long bytesRead() {
        return bytesRead;
    }
}
