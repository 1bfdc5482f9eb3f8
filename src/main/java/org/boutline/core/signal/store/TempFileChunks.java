package org.boutline.core.signal.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.boutline.core.time.Interval;

/** The chunks of one recording in a temporary file, which {@link #close} deletes. */
public final class TempFileChunks implements ChunkSource, Consumer<Chunk>, AutoCloseable {
    private record Entry(int level, Interval span, long position, int length) {}

    private final List<Entry> index = new ArrayList<>();
    private final Path path;
    private long sizeBytes;

    public TempFileChunks() {
        try {
            path = Files.createTempFile("boutline-", ".chunks");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    // No handle stays open, because a study may have more recordings than a process may have open files.
    @Override
    public synchronized void accept(Chunk chunk) {
        try {
            Files.write(path, chunk.data(), StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        index.add(
                new Entry(chunk.level(), new Interval(chunk.startUs(), chunk.endUs()), sizeBytes, chunk.data().length));
        sizeBytes += chunk.data().length;
    }

    @Override
    public void read(int level, Interval deviceSpan, Consumer<Chunk> sink) {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            for (Entry entry : overlapping(level, deviceSpan)) {
                byte[] data = new byte[entry.length()];
                file.seek(entry.position());
                file.readFully(data);
                sink.accept(
                        new Chunk(level, entry.span().startUs(), entry.span().endUs(), data));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public synchronized long sizeBytes() {
        return sizeBytes;
    }

    @Override
    public void close() {
        try {
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized List<Entry> overlapping(int level, Interval span) {
        return index.stream()
                .filter(entry -> entry.level() == level && entry.span().overlaps(span))
                .toList();
    }
}
