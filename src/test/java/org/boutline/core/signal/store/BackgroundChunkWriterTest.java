package org.boutline.core.signal.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BackgroundChunkWriterTest {
    private static void feed(int count, SampleSink sink) {
        Random random = new Random(count);
        SampleBuffer buffer = new SampleBuffer(3, 1_001, sink);
        for (int i = 0; i < count; i++) {
            buffer.add(10_000L * i, random.nextInt(9) / 256f, -random.nextInt(500) / 256f, random.nextFloat());
        }
        buffer.flush();
    }

    private static List<Object> describe(Chunk chunk) {
        return List.of(
                chunk.level(), chunk.startUs(), chunk.endUs(), Arrays.hashCode(chunk.data()), Thread.currentThread());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 32_768, 1_500_000})
    void itGivesThePlainWritersChunksOnTheCallersThread(int count) {
        List<Object> plain = new ArrayList<>();
        List<Object> background = new ArrayList<>();
        try (ChunkWriter writer = new ChunkWriter(SignalKind.ACCELERATION, chunk -> plain.add(describe(chunk)))) {
            feed(count, writer);
        }
        try (var writer =
                new BackgroundChunkWriter(SignalKind.ACCELERATION, chunk -> background.add(describe(chunk)))) {
            feed(count, writer);
            writer.finish();
        }
        assertThat(background).isEqualTo(plain);
    }

    @Test
    void aSinkThatFailsStopsIt() {
        try (var writer = new BackgroundChunkWriter(SignalKind.ACCELERATION, _ -> {
            throw new IllegalStateException("The disk is full");
        })) {
            feed(10, writer);
            assertThatThrownBy(writer::finish).hasMessage("The disk is full");
        }
    }
}
