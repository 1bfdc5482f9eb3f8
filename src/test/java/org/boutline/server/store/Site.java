package org.boutline.server.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.StoreAdministration;

/** One process's view of an installation: a connection to its database, and a setting for its store. */
final class Site implements AutoCloseable {
    static final long STUDY = 1;
    static final int MB = 1 << 20;

    /** Outside Quarkus, their finest logs would be queued, with every byte that they send. */
    private static final List<Logger> CHATTY =
            List.of(Logger.getLogger("org.postgresql"), Logger.getLogger("software.amazon"));

    static {
        CHATTY.forEach(logger -> logger.setLevel(Level.WARNING));
    }

    final DatabaseAddress database;
    final Connection connection;
    final Sql sql;
    final Stores stores;
    final Blobs blobs;

    Site(DatabaseAddress database, StoreSetting setting) throws SQLException {
        this.database = database;
        connection = database.connect();
        sql = Sql.on(connection);
        stores = new Stores(database::connect, setting);
        blobs = new Blobs(sql, stores);
    }

    /** A new installation with one study, in place of the last test's, since databases are slow to make and delete. */
    static Site at(Place place) throws SQLException {
        Site site = new Site(Servers.SHARED.migrated, place.setting());
        site.sql.update("""
                delete from study; delete from blob; delete from store; delete from loose_object;
                alter table study alter id restart; alter table blob alter id restart""");
        assertThat(site.choice().confirm()).isEmpty();
        site.sql.update("insert into study (name, time_zone, credit, simulated, ready, settings, created_at)"
                + " values ('Simulated', 'UTC', '', true, true, '{}', now())");
        return site;
    }

    static byte[] content(int size) {
        byte[] bytes = new byte[size];
        new Random(size).nextBytes(bytes);
        return bytes;
    }

    /** Another process of the same installation. */
    Site seenFrom(Place place) throws SQLException {
        return new Site(database, place.setting());
    }

    /** Commits a blob of {@link #content}. */
    long store(int size) {
        return sql.inTransaction(() -> write(size));
    }

    long write(int size) {
        return blobs.store(STUDY, new ByteArrayInputStream(content(size)));
    }

    StoreChoice choice() {
        return new StoreChoice(sql, stores);
    }

    List<String> sweep() {
        return new Sweeper(sql, stores).sweep();
    }

    List<String> damage() {
        List<String> found = new ArrayList<>();
        new StoreCheck(sql, stores).readAll(found::add, Progress.NONE);
        return found;
    }

    void moveTo(Place place) throws SQLException {
        try (StoreAdministration store = new StoreAdministration(database, place.setting())) {
            store.move(Progress.NONE);
            assertThat(store.sweep()).isEmpty();
        }
    }

    /** Every blob is the {@link #content} of its size. */
    void assertWhole() {
        for (long id : sql.list("select id from blob", row -> row.getLong(1))) {
            assertThat(Arrays.mismatch(blobs.bytes(id), content((int) blobs.size(id))))
                    .as("the first wrong byte of blob %d", id)
                    .isEqualTo(-1);
        }
    }

    /** The places hold the objects that parts name, and no others. */
    void assertNothingLoose(Place... places) {
        assertThat(Stream.of(places).flatMap(place -> place.objects().stream()))
                .map(file -> file.getFileName().toString())
                .containsExactlyInAnyOrderElementsOf(
                        sql.list("select object from blob_part where object is not null", row -> row.getString(1)));
        assertThat(Sweeper.waitingSince(sql)).isEmpty();
    }

    @Override
    public void close() throws SQLException {
        stores.close();
        connection.close();
    }
}
