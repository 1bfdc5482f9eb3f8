package org.boutline.core.signal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;

/**
 * A {@link ChunkWriter} that packs on a second processor while the file is still being read. It gives the same chunks in
 * the same order, and on the thread that gave it the samples, whose transaction the sink may need.
 */
public final class BackgroundChunkWriter implements SampleSink, AutoCloseable {
    private static final int SAMPLES_PER_BATCH = 32_768;

    /** Enough to keep packing while the sink stores, and some 20 MB. */
    private static final int MOST_WAITING = 32;

    private final ExecutorService packer = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("chunks").daemon().factory());
    private final Deque<CompletableFuture<List<Chunk>>> waiting = new ArrayDeque<>();
    private final Consumer<Chunk> sink;
    private final SampleBuffer buffer;

    /** Only the packer touches these two. */
    private final List<Chunk> packed = new ArrayList<>();

    private final ChunkWriter writer;

    public BackgroundChunkWriter(SignalKind kind, Consumer<Chunk> sink) {
        this.sink = sink;
        this.writer = new ChunkWriter(kind, packed::add);
        this.buffer = new SampleBuffer(kind.channels().size(), SAMPLES_PER_BATCH, this::handOver);
    }

    @Override
    public void accept(Samples batch) {
        buffer.addAll(batch, 0, batch.count());
    }

    /** Gives the last chunks. */
    public void finish() {
        buffer.flush();
        pack(writer::close);
        deliver(0);
    }

    /** Drops whatever {@link #finish} has not given. */
    @Override
    public void close() {
        packer.shutdownNow();
    }

    private void handOver(Samples batch) {
        Samples copy = new Samples(
                Arrays.copyOf(batch.timesUs(), batch.count()),
                Arrays.stream(batch.channels())
                        .map(values -> Arrays.copyOf(values, batch.count()))
                        .toArray(float[][]::new),
                batch.count());
        pack(() -> writer.accept(copy));
        deliver(MOST_WAITING);
    }

    private void pack(Runnable step) {
        waiting.add(CompletableFuture.supplyAsync(
                () -> {
                    step.run();
                    List<Chunk> chunks = List.copyOf(packed);
                    packed.clear();
                    return chunks;
                },
                packer));
    }

    private void deliver(int mostLeft) {
        while (waiting.size() > mostLeft
                || (!waiting.isEmpty() && waiting.getFirst().isDone())) {
            try {
                waiting.removeFirst().join().forEach(sink);
            } catch (CompletionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
            }
        }
    }
}
