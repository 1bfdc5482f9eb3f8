package org.boutline.server.store;

import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;

/** Compares the rows with the stores, both ways. It may run while the server does. */
public final class StoreCheck {
    private static final int NAMES_AT_ONCE = 1_000;

    private final Sql sql;
    private final Stores stores;
    private final PartReader reader;

    /** @param sql on a connection of its own, outside any transaction */
    public StoreCheck(Sql sql, Stores stores) {
        this.sql = sql;
        this.stores = stores;
        reader = new PartReader(sql, stores);
    }

    /** Reads every part, tells of each that is missing or has changed, and returns how many bytes are sound. */
    public long readAll(Consumer<String> damage, Progress progress) {
        PartBatches batches = new PartBatches(sql, "true");
        double total = batches.totalBytes();
        long sound = 0;
        for (List<PartRow> rows = batches.next(); !rows.isEmpty(); rows = batches.next()) {
            sound += read(rows, damage);
            progress.report(Math.min(0.99, sound / total), "Checking files");
        }
        return sound;
    }

    private long read(List<PartRow> rows, Consumer<String> damage) {
        try {
            return reader.load(rows).stream()
                    .mapToLong(part -> part.bytes().length)
                    .sum();
        } catch (Refusal failure) {
            if (failure.reason() == Refusal.Reason.UNAVAILABLE) {
                throw failure;
            }
            if (rows.size() > 1) {
                return rows.stream()
                        .mapToLong(row -> read(List.of(row), damage))
                        .sum();
            }
            if (failure.reason() == Refusal.Reason.DAMAGED) {
                damage.accept(failure.getMessage());
            }
            return 0;
        }
    }

    /**
     * Counts the objects in this installation's own folders that the database knows nothing of. No crash leaves such;
     * putting back an older copy of the database or of the store does.
     *
     * @param collect whether to hand them to the {@link Sweeper}
     */
    public long strays(boolean collect) {
        return Stream.concat(StoreRow.current(sql).stream(), StoreRow.holdingParts(sql).stream())
                .distinct()
                .mapToLong(row -> strays(stores.open(row), collect))
                .sum();
    }

    private long strays(Store store, boolean collect) {
        if (collect) {
            store.requireOwned();
        } else {
            store.requirePresent();
        }
        List<UUID> listed = new ArrayList<>();
        long[] count = {0};
        store.list(object -> {
            listed.add(object);
            if (listed.size() == NAMES_AT_ONCE) {
                count[0] += unknown(store, listed, collect);
                listed.clear();
            }
        });
        return count[0] + unknown(store, listed, collect);
    }

    private long unknown(Store store, List<UUID> listed, boolean collect) {
        // One statement, so that an object on its way from one table to the other is seen in either.
        List<UUID> unknown =
                sql.list("""
                select name from unnest(?) name
                where not exists (select from blob_part where store_id = ? and object = name)
                  and not exists (select from loose_object where object = name)""", row -> row.getObject(1, UUID.class), listed.toArray(UUID[]::new), store.id());
        // One that was swept since it was listed is no stray.
        UUID[] strays =
                unknown.stream().filter(object -> store.get(object).isPresent()).toArray(UUID[]::new);
        if (collect) {
            sql.update(
                    "insert into loose_object (object, store_id) select unnest(?), ? on conflict do nothing",
                    strays,
                    store.id());
        }
        return strays.length;
    }
}
