package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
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

    /** Replaces the recording's chunks with those that {@code producer} gives, and returns its result. */
    <T> T write(long recordingId, Function<Consumer<Chunk>, T> producer) {
        clear(recordingId);
        List<@Nullable Object[]> waiting = new ArrayList<>();
        Runnable flush = () -> {
            sql.batch("insert into signal_chunk values (?, ?, ?, ?, ?)", waiting);
            waiting.clear();
        };
        T result = producer.apply(chunk -> {
            waiting.add(new Object[] {recordingId, chunk.level(), chunk.startUs(), chunk.endUs(), chunk.data()});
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

    /** Reads a few chunks at a time, and holds no connection while the sink works. */
    public ChunkSource source(long recordingId) {
        return (level, span, sink) -> {
            long from = span.startUs();
            for (int got = BATCH; got == BATCH; ) {
                List<Chunk> chunks = page(recordingId, level, from, span.endUs());
                chunks.forEach(sink);
                got = chunks.size();
                from = chunks.isEmpty() ? from : chunks.getLast().endUs();
            }
        };
    }

    private List<Chunk> page(long recordingId, int level, long fromUs, long toUs) {
        return sql.list(
                """
                select start_us, end_us, data from signal_chunk
                where recording_id = ? and level = ? and start_us < ? and end_us > ? and start_us >= coalesce(
                  (select max(start_us) from signal_chunk where recording_id = ? and level = ? and start_us <= ?), ?)
                order by start_us limit ?""",
                row -> new Chunk(level, row.getLong(1), row.getLong(2), row.getBytes(3)),
                recordingId,
                level,
                toUs,
                fromUs,
                recordingId,
                level,
                fromUs,
                fromUs,
                BATCH);
    }
}
