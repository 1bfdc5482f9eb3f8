package org.boutline.server.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.store.Part;
import org.boutline.server.store.Stores;

/**
 * Moves the images that release 0.1.0 kept in their rows into blobs, a few to a transaction. It starts with the newest
 * and vacuums as it goes, so that their table shrinks from its end and the disk never holds all of them twice.
 */
public final class EarlierImages {
    private static final int MOST_ROWS = 64;
    private static final long LEAST_BYTES_BETWEEN_VACUUMS = 64 << 20;
    private static final int MOST_VACUUMS = 50;

    private final Sql sql;
    private final ImageBytes bytes;

    private record Waiting(long id, long studyId, long bytes) {}

    /** @param sql on a connection of its own, outside any transaction */
    public EarlierImages(Sql sql, Stores stores) {
        this.sql = sql;
        bytes = new ImageBytes(sql, new Blobs(sql, stores));
    }

    public static long count(Sql sql) {
        return sql.number("select count(*) from image where blob_id is null");
    }

    /** Passes over those that are being deleted, or converted by another process. */
    public void convert(Progress progress) {
        long total = count(sql);
        if (total == 0) {
            return;
        }
        long bytesBetweenVacuums = Math.max(
                LEAST_BYTES_BETWEEN_VACUUMS, sql.number("select pg_total_relation_size('image')") / MOST_VACUUMS);
        long done = 0;
        long unvacuumed = 0;
        for (List<Waiting> batch = before(Long.MAX_VALUE);
                !batch.isEmpty() && !Thread.currentThread().isInterrupted();
                batch = before(batch.getLast().id())) {
            convert(batch);
            done += batch.size();
            progress.report(Math.min(0.99, (double) done / total), "Moving images");
            unvacuumed += batch.stream().mapToLong(Waiting::bytes).sum();
            if (unvacuumed >= bytesBetweenVacuums) {
                vacuum();
                unvacuumed = 0;
            }
        }
        vacuum();
    }

    /** Only a vacuum that cleans the indexes too can cut the table short. */
    private void vacuum() {
        sql.update("vacuum (index_cleanup on) image");
    }

    /** Of one study, and as many as fit in a batch. */
    private List<Waiting> before(long id) {
        List<Waiting> batch = new ArrayList<>();
        long size = 0;
        for (Waiting image :
                sql.list("""
                select id, (select study_id from recording where id = recording_id),
                  octet_length(original) + coalesce(octet_length(reduced), 0) + octet_length(thumbnail)
                from image where blob_id is null and id < ? order by id desc limit ?""", row -> new Waiting(row.getLong(1), row.getLong(2), row.getLong(3)), id, MOST_ROWS)) {
            if (!batch.isEmpty()
                    && (size >= Part.BATCH_BYTES
                            || image.studyId() != batch.getFirst().studyId())) {
                break;
            }
            batch.add(image);
            size += image.bytes();
        }
        return batch;
    }

    private void convert(List<Waiting> batch) {
        long studyId = batch.getFirst().studyId();
        var _ = sql.inTransaction(() -> {
            // The study before its images, as whoever deletes it locks them.
            sql.number("select id from study where id = ? for key share", studyId);
            List<Map.Entry<Long, Renditions>> images = sql.list(
                    "select id, original, reduced, thumbnail from image where id = any(?) and blob_id is null"
                            + " for update skip locked",
                    row -> Map.entry(row.getLong(1), new Renditions(row.getBytes(2), row.getBytes(3), row.getBytes(4))),
                    batch.stream().map(Waiting::id).toList());
            bytes.convert(
                    studyId,
                    images.stream().map(Map.Entry::getKey).toList(),
                    images.stream().map(Map.Entry::getValue).toList());
            return true;
        });
    }
}
