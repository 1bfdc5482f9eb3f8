package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.Chunk;
import org.boutline.core.signal.store.ChunkSource;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/** The chunks of {@link ReadSignal}s in PostgreSQL. */
@ApplicationScoped
public class ChunkStore {
    private static final int BATCH = 32;

    @Inject
    Sql sql;

    /** Stores chunks a batch at a time, in the transaction of the thread that gives them. */
    final class Writer {
        private final List<@Nullable Object[]> waiting = new ArrayList<>();

        void add(long signalId, SignalKind kind, Chunk chunk) {
            waiting.add(new Object[] {
                signalId, isGyroscope(kind), chunk.level(), chunk.startUs(), chunk.endUs(), chunk.data()
            });
            if (waiting.size() == BATCH) {
                flush();
            }
        }

        void flush() {
            sql.batch(
                    "insert into signal_chunk (signal_id, gyroscope, level, start_us, end_us, data)"
                            + " values (?, ?, ?, ?, ?, ?)",
                    waiting);
            waiting.clear();
        }
    }

    Writer writer() {
        return new Writer();
    }

    void clear(Collection<Long> signalIds) {
        sql.update("delete from signal_chunk where signal_id = any(?)", signalIds);
    }

    void clearGyroscope(long signalId) {
        sql.update("delete from signal_chunk where signal_id = ? and gyroscope", signalId);
    }

    /** Whether none of these signals has been deleted. */
    public boolean holdsAll(Collection<Long> signalIds) {
        return sql.number("select count(*) from read_signal where id = any(?)", signalIds)
                == signalIds.stream().distinct().count();
    }

    /**
     * Reads a few chunks at a time, and holds no connection while the sink works. A signal that is deleted meanwhile is
     * refused, and never seems merely to end.
     */
    public ChunkSource source(long signalId, SignalKind kind) {
        return (level, span, sink) -> {
            long from = span.startUs();
            for (int got = BATCH; got == BATCH; ) {
                List<Chunk> chunks = page(signalId, isGyroscope(kind), level, from, span.endUs());
                chunks.forEach(sink);
                got = chunks.size();
                from = chunks.isEmpty() ? from : chunks.getLast().endUs();
            }
        };
    }

    /** A signal is of any kind, and may have a gyroscope besides. */
    private static boolean isGyroscope(SignalKind kind) {
        return kind == SignalKind.GYROSCOPE;
    }

    private List<Chunk> page(long signalId, boolean gyroscope, int level, long fromUs, long toUs) {
        List<Optional<Chunk>> rows = sql.list(
                """
                select start_us, end_us, data from read_signal s left join lateral (
                  select start_us, end_us, data from signal_chunk
                  where signal_id = s.id and gyroscope = ? and level = ? and start_us < ? and end_us > ?
                  and start_us >= coalesce((select max(start_us) from signal_chunk
                    where signal_id = s.id and gyroscope = ? and level = ? and start_us <= ?), ?)
                  order by start_us limit ?) chunk on true
                where s.id = ? order by start_us""",
                row -> {
                    byte[] data = row.getBytes(3);
                    return data == null
                            ? Optional.empty()
                            : Optional.of(new Chunk(level, row.getLong(1), row.getLong(2), data));
                },
                gyroscope,
                level,
                toUs,
                fromUs,
                gyroscope,
                level,
                fromUs,
                fromUs,
                BATCH,
                signalId);
        if (rows.isEmpty()) {
            throw Refusal.conflict(
                    "A recording that this needs has been deleted, or erased with a subject who withdrew."
                            + " Start again, with the recordings as they are now.");
        }
        return rows.stream().flatMap(Optional::stream).toList();
    }
}
