package org.boutline.server.store;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/** Puts parts into the installation's current store, within the caller's transaction. */
public final class PartWriter {
    private final Sql sql;
    private final Stores stores;

    private record Placed(Part part, UUID object) {}

    public PartWriter(Sql sql, Stores stores) {
        this.sql = sql;
        this.stores = stores;
    }

    public void add(List<Part> parts) {
        write(
                "insert into blob_part (size, crc32c, data, store_id, object, blob_id, position)"
                        + " values (?, ?, ?, ?, ?, ?, ?)",
                parts,
                false);
    }

    /** The copy that each part had before is given up, so the new one is first read back. */
    void move(List<Part> parts) {
        write(
                "update blob_part set size = ?, crc32c = ?, data = ?, store_id = ?, object = ?"
                        + " where blob_id = ? and position = ?",
                parts,
                true);
    }

    private void write(String statement, List<Part> parts, boolean readBack) {
        if (parts.isEmpty()) {
            return;
        }
        Optional<Store> outside = stores.forWriting(sql);
        if (outside.isEmpty()) {
            sql.batch(
                    statement,
                    parts.stream()
                            .map(part -> row(part, part.bytes(), null, null))
                            .toList());
            return;
        }
        Store store = outside.get();
        List<UUID> objects = parts.stream().map(_ -> UUID.randomUUID()).toList();
        List<Placed> placed = IntStream.range(0, parts.size())
                .mapToObj(i -> new Placed(parts.get(i), objects.get(i)))
                .toList();
        stores.announcements().announce(sql, store, objects);
        Together.each(placed, each -> put(store, each, readBack));
        Announcements.takeBack(sql, objects);
        sql.batch(
                statement,
                placed.stream()
                        .map(each -> row(each.part(), null, store.id(), each.object()))
                        .toList());
    }

    private static void put(Store store, Placed placed, boolean readBack) {
        byte[] bytes = placed.part().bytes();
        store.put(placed.object(), bytes);
        if (readBack && !Arrays.equals(store.get(placed.object()).orElse(null), bytes)) {
            throw Refusal.unavailable("The store did not give back what was written to " + store.place(placed.object())
                    + ". Nothing was lost. Check its disks, or choose another store.");
        }
    }

    private static @Nullable Object[] row(
            Part part, byte @Nullable [] data, @Nullable Integer storeId, @Nullable UUID object) {
        return new @Nullable Object[] {
            part.bytes().length, part.crc32c(), data, storeId, object, part.blobId(), part.position()
        };
    }
}
