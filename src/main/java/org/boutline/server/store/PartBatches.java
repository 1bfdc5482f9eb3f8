package org.boutline.server.store;

import java.util.List;
import org.boutline.server.Sql;

/** Walks once through the parts that meet a condition, in order, as many at a time as fit in a batch. */
final class PartBatches {
    private static final int MOST_ROWS = 64;

    private final Sql sql;
    private final String condition;
    private Key last = new Key(Long.MIN_VALUE, 0, 0);

    private record Key(long blobId, long position, int size) {}

    PartBatches(Sql sql, String condition) {
        this.sql = sql;
        this.condition = "(" + condition + ") and (blob_id, position) > (?, ?)";
    }

    long totalBytes() {
        return sql.number("select sum(" + PartRow.SIZE + ") from blob_part where " + condition, Long.MIN_VALUE, 0L);
    }

    /** Empty at the end. */
    List<PartRow> next() {
        return next("");
    }

    /** Locks them to the end of the transaction, and passes over those that another has locked. */
    List<PartRow> lockNext() {
        return next(" for update skip locked");
    }

    private List<PartRow> next(String locking) {
        while (true) {
            Key start = last;
            List<Key> keys = sql.list(
                    "select blob_id, position, " + PartRow.SIZE + " from blob_part where " + condition
                            + " order by blob_id, position limit " + MOST_ROWS,
                    row -> new Key(row.getLong(1), row.getLong(2), row.getInt(3)),
                    start.blobId(),
                    start.position());
            if (keys.isEmpty()) {
                return List.of();
            }
            long bytes = 0;
            for (int i = 0; i < keys.size() && bytes < Part.BATCH_BYTES; i++) {
                last = keys.get(i);
                bytes += last.size();
            }
            List<PartRow> rows = PartRow.where(
                    sql,
                    condition + " and (blob_id, position) <= (?, ?) order by blob_id, position limit " + MOST_ROWS
                            + locking,
                    start.blobId(),
                    start.position(),
                    last.blobId(),
                    last.position());
            if (!rows.isEmpty()) {
                return rows;
            }
        }
    }
}
