package org.boutline.server.store;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/**
 * Records which objects a transaction is about to write, so that they are found if it never commits. The record must
 * outlast that transaction, so it has a connection of its own; one from the pool could wait on the writers themselves.
 */
final class Announcements implements AutoCloseable {
    private final Connector database;
    private @Nullable Connection connection;

    Announcements(Connector database) {
        this.database = database;
    }

    void announce(Sql transaction, Store store, List<UUID> objects) {
        String writer = transaction
                .first("select pg_current_xact_id()::text", row -> row.getString(1))
                .orElseThrow();
        try {
            insert(store, objects, writer);
        } catch (Sql.Failure _) {
            // The connection may have been lost while it was idle.
            close();
            insert(store, objects, writer);
        }
    }

    /** Takes effect when the transaction commits. */
    static void takeBack(Sql transaction, List<UUID> objects) {
        int taken = transaction.update(
                "delete from loose_object where object = any(?) and writer = pg_current_xact_id()",
                (Object) objects.toArray(UUID[]::new));
        if (taken != objects.size()) {
            throw new IllegalStateException("Parts must be written within one transaction, at read committed");
        }
    }

    private synchronized void insert(Store store, List<UUID> objects, String writer) {
        try {
            if (connection == null) {
                connection = database.connect();
            }
        } catch (SQLException e) {
            throw new Sql.Failure(e);
        }
        Sql.on(connection)
                .update(
                        "insert into loose_object (object, store_id, writer) select unnest(?), ?, ?::xid8"
                                + " on conflict do nothing",
                        objects.toArray(UUID[]::new),
                        store.id(),
                        writer);
    }

    @Override
    public synchronized void close() {
        try (Connection _ = connection) {
            connection = null;
        } catch (SQLException _) {
            // It is gone either way.
        }
    }
}
