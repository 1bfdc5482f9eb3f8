package org.boutline.server.store;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;

/**
 * Deletes loose objects: those of parts that were erased or moved, and those of transactions that never committed. It
 * deletes only what this database has listed as such, so nothing else in a store is ever at risk from it.
 */
public final class Sweeper {
    private static final int BATCH = 200;
    private static final String LOCK = "hashtextextended('store sweep', 0)";

    /** A transaction that has ended is visible, and if it had committed, its rows would be gone. */
    private static final String DUE =
            "due_at <= now() and (writer is null or pg_visible_in_snapshot(writer, pg_current_snapshot()))";

    private final Sql sql;
    private final Stores stores;

    /** @param sql on a connection of its own, outside any transaction */
    public Sweeper(Sql sql, Stores stores) {
        this.sql = sql;
        this.stores = stores;
    }

    /** Since when the oldest object that should be gone has been waiting. */
    public static Optional<Instant> waitingSince(Sql sql) {
        return sql.first(
                "select since from store, lateral (select due_at since from loose_object where store_id = store.id and "
                        + DUE + " order by due_at limit 1) oldest order by since limit 1",
                row -> row.getObject(1, OffsetDateTime.class).toInstant());
    }

    public static long waiting(Sql sql) {
        return sql.number("select count(*) from loose_object where " + DUE);
    }

    /** Keeps every object in its store until this connection closes, so that a snapshot taken on it reads whole. */
    public static void holdOff(Sql sql) {
        sql.list("select pg_advisory_lock_shared(" + LOCK + ")", _ -> true);
    }

    /** Puts off nothing in the stores that are no longer written to, so that one sweep leaves no need of them. */
    void hurryFormerStores() {
        sql.update("""
                update loose_object set writer = null, due_at = least(due_at, now())
                where store_id in (select id from store where not is_current) and (due_at > now() or
                  (writer is not null and pg_visible_in_snapshot(writer, pg_current_snapshot())))""");
    }

    /** Does all that can be done now, and returns why any of it could not. */
    public List<String> sweep() {
        List<String> failures = new ArrayList<>();
        for (StoreRow row : StoreRow.holdingLooseObjects(sql)) {
            List<String> stuck = new ArrayList<>();
            try {
                stores.requireSetting(sql);
                Store store = stores.use(row);
                boolean more = true;
                while (more && !Thread.currentThread().isInterrupted()) {
                    more = sql.inTransaction(() -> sweepSome(store, stuck));
                }
            } catch (Refusal failure) {
                failures.add(failure.getMessage());
            }
            stuck.stream().findFirst().ifPresent(failures::add);
        }
        return failures;
    }

    /** Returns whether to go on. An object that cannot be deleted adds its reason to {@code stuck}, and is passed over. */
    private boolean sweepSome(Store store, List<String> stuck) {
        if (sql.number("select pg_try_advisory_xact_lock(" + LOCK + ")::int") == 0) {
            return false;
        }
        List<UUID> due = sql.list(
                "select object from loose_object where store_id = ? and " + DUE + " order by due_at, object limit "
                        + BATCH + " offset ?",
                row -> row.getObject(1, UUID.class),
                store.id(),
                stuck.size());
        if (due.isEmpty()) {
            return false;
        }
        store.requireOwned();
        List<Optional<String>> refusals = Together.map(due, object -> delete(store, object));
        // Deleting from a disk that was unmounted meanwhile seems to succeed.
        store.requireOwned();
        List<UUID> gone = new ArrayList<>();
        for (int i = 0; i < due.size(); i++) {
            UUID object = due.get(i);
            refusals.get(i).ifPresentOrElse(stuck::add, () -> gone.add(object));
        }
        Object objects = gone.toArray(UUID[]::new);
        sql.update("delete from loose_object where object = any(?) and writer is null", objects);
        // A write whose transaction has died may still be on its way, so its object is deleted once more, later.
        sql.update(
                "update loose_object set writer = null, due_at = now() + interval '1 hour' where object = any(?)",
                objects);
        return due.size() == BATCH && !gone.isEmpty();
    }

    private static Optional<String> delete(Store store, UUID object) {
        try {
            store.delete(object);
            return Optional.empty();
        } catch (Refusal failure) {
            if (Store.isOutage(failure)) {
                throw failure;
            }
            return Optional.of(String.valueOf(failure.getMessage()));
        }
    }
}
