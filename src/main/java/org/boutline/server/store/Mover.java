package org.boutline.server.store;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.boutline.core.Progress;
import org.boutline.server.Sql;

/** Brings every part into the current store, a batch to a transaction, so that it can stop anywhere and run again. */
public final class Mover {
    private static final String ELSEWHERE = "store_id is distinct from (select id from store where is_current)";
    private static final int BATCHES_BETWEEN_SWEEPS = 32;

    private final Sql sql;
    private final PartReader reader;
    private final PartWriter writer;
    private final Sweeper sweeper;

    /** @param sql on a connection of its own, outside any transaction */
    public Mover(Sql sql, Stores stores) {
        this.sql = sql;
        reader = new PartReader(sql, stores);
        writer = new PartWriter(sql, stores);
        sweeper = new Sweeper(sql, stores);
    }

    public static long bytesElsewhere(Sql sql) {
        return new PartBatches(sql, ELSEWHERE).totalBytes();
    }

    /** The last of the old copies are left to the {@link Sweeper}. */
    public void move(Progress progress) {
        long moved = 0;
        int batches = 0;
        for (long left = bytesElsewhere(sql); left > 0; left = bytesElsewhere(sql)) {
            long before = moved;
            PartBatches parts = new PartBatches(sql, ELSEWHERE);
            for (long bytes = moveSome(parts); bytes > 0; bytes = moveSome(parts)) {
                moved += bytes;
                progress.report(Math.min(0.99, (double) moved / (before + left)), "Moving files");
                if (++batches % BATCHES_BETWEEN_SWEEPS == 0) {
                    var _ = sweeper.sweep();
                }
            }
            if (moved == before) {
                // What is left is being erased, or moved by another.
                LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            }
        }
        sweeper.hurryFormerStores();
        // Gives the disk back, if the parts have left the database.
        sql.update("vacuum (index_cleanup on) blob_part");
    }

    private long moveSome(PartBatches batches) {
        return sql.inTransaction(() -> {
            List<Part> parts = reader.load(batches.lockNext());
            writer.move(parts);
            return parts.stream().mapToLong(part -> part.bytes().length).sum();
        });
    }
}
