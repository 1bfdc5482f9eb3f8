package org.boutline.core.signal.store;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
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

    /** A batch in the packer's hands, which can be filled again once its chunks are there. */
    private record Handed(Samples batch, CompletableFuture<List<Chunk>> chunks) {}

    private final ExecutorService packer = Executors.newSingleThreadExecutor(
            Thread.ofPlatform().name("chunks").daemon().factory());
    private final Deque<Handed> waiting = new ArrayDeque<>();
    private final Deque<Samples> spare = new ArrayDeque<>();
    private final Consumer<Chunk> sink;
    private final int channelCount;
    private Samples filling;
    private int count;

    /** Only the packer touches these two. */
    private final List<Chunk> packed = new ArrayList<>();

    private final ChunkWriter writer;

    public BackgroundChunkWriter(SignalKind kind, Consumer<Chunk> sink) {
        this.sink = sink;
        this.writer = new ChunkWriter(kind, packed::add);
        this.channelCount = kind.channels().size();
        this.filling = emptyBatch();
    }

    @Override
    public void accept(Samples batch) {
        for (int from = 0; from < batch.count(); ) {
            int length = Math.min(batch.count() - from, SAMPLES_PER_BATCH - count);
            System.arraycopy(batch.timesUs(), from, filling.timesUs(), count, length);
            for (int c = 0; c < channelCount; c++) {
                System.arraycopy(batch.channels()[c], from, filling.channels()[c], count, length);
            }
            from += length;
            count += length;
            if (count == SAMPLES_PER_BATCH) {
                handOver(false);
                deliver(MOST_WAITING);
                filling = emptyBatch();
            }
        }
    }

    /** Gives the last chunks. */
    public void finish() {
        handOver(true);
        deliver(0);
    }

    /** Drops whatever {@link #finish} has not given. */
    @Override
    public void close() {
        packer.shutdownNow();
    }

    private Samples emptyBatch() {
        return spare.isEmpty()
                ? new Samples(new long[SAMPLES_PER_BATCH], new float[channelCount][SAMPLES_PER_BATCH], 0)
                : spare.removeLast();
    }

    private void handOver(boolean last) {
        Samples batch = new Samples(filling.timesUs(), filling.channels(), count);
        count = 0;
        waiting.add(new Handed(batch, CompletableFuture.supplyAsync(() -> pack(batch, last), packer)));
    }

    private List<Chunk> pack(Samples batch, boolean last) {
        writer.accept(batch);
        if (last) {
            writer.close();
        }
        List<Chunk> chunks = List.copyOf(packed);
        packed.clear();
        return chunks;
    }

    private void deliver(int mostLeft) {
        while (waiting.size() > mostLeft
                || (!waiting.isEmpty() && waiting.getFirst().chunks().isDone())) {
            Handed next = waiting.removeFirst();
            try {
                next.chunks().join().forEach(sink);
                spare.add(next.batch());
            } catch (CompletionException failed) {
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : failed;
            }
        }
    }
}
