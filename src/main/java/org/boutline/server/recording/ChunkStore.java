package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.Chunk;
import org.boutline.core.signal.store.ChunkSource;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/** A recording's chunks in PostgreSQL. */
@ApplicationScoped
public class ChunkStore {
    private static final int BATCH = 32;

    @Inject
    Sql sql;

    /** Replaces the recording's chunks of this kind with those that {@code producer} gives, and returns its result. */
    <T> T write(long recordingId, SignalKind kind, Function<Consumer<Chunk>, T> producer) {
        clear(recordingId, kind);
        List<@Nullable Object[]> waiting = new ArrayList<>();
        Runnable flush = () -> {
            sql.batch(
                    "insert into signal_chunk (recording_id, gyroscope, level, start_us, end_us, data)"
                            + " values (?, ?, ?, ?, ?, ?)",
                    waiting);
            waiting.clear();
        };
        T result = producer.apply(chunk -> {
            waiting.add(new Object[] {
                recordingId, isGyroscope(kind), chunk.level(), chunk.startUs(), chunk.endUs(), chunk.data()
            });
            if (waiting.size() == BATCH) {
                flush.run();
            }
        });
        flush.run();
        return result;
    }

    void clear(long recordingId) {
        sql.update("delete from signal_chunk where recording_id = ?", recordingId);
    }

    void clear(long recordingId, SignalKind kind) {
        sql.update("delete from signal_chunk where recording_id = ? and gyroscope = ?", recordingId, isGyroscope(kind));
    }

    /** Reads a few chunks at a time, and holds no connection while the sink works. */
    public ChunkSource source(long recordingId, SignalKind kind) {
        return (level, span, sink) -> {
            long from = span.startUs();
            for (int got = BATCH; got == BATCH; ) {
                List<Chunk> chunks = page(recordingId, isGyroscope(kind), level, from, span.endUs());
                chunks.forEach(sink);
                got = chunks.size();
                from = chunks.isEmpty() ? from : chunks.getLast().endUs();
            }
        };
    }

    /** A recording has one signal of any kind, and may have a gyroscope besides. */
    private static boolean isGyroscope(SignalKind kind) {
        return kind == SignalKind.GYROSCOPE;
    }

    private List<Chunk> page(long recordingId, boolean gyroscope, int level, long fromUs, long toUs) {
        return sql.list(
                """
                select start_us, end_us, data from signal_chunk
                where recording_id = ? and gyroscope = ? and level = ? and start_us < ? and end_us > ?
                and start_us >= coalesce((select max(start_us) from signal_chunk
                  where recording_id = ? and gyroscope = ? and level = ? and start_us <= ?), ?)
                order by start_us limit ?""",
                row -> new Chunk(level, row.getLong(1), row.getLong(2), row.getBytes(3)),
                recordingId,
                gyroscope,
                level,
                toUs,
                fromUs,
                recordingId,
                gyroscope,
                level,
                fromUs,
                fromUs,
                BATCH);
    }
}
