package org.boutline.server.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.boutline.core.Progress;
import org.boutline.server.Sql;
import org.boutline.server.camera.EarlierImages;
import org.boutline.server.store.Mover;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreCheck;
import org.boutline.server.store.StoreChoice;
import org.boutline.server.store.StoreSetting;
import org.boutline.server.store.Stores;
import org.boutline.server.store.Sweeper;

/** What whoever runs the installation can do with its store, from outside the server. */
public final class StoreAdministration implements AutoCloseable {
    private final Connection connection;
    private final Sql sql;
    private final Stores stores;

    /**
     * @param bytesElsewhere what a move has yet to bring into the current store
     * @param earlierImages those that are still in the rows where release 0.1.0 kept them
     * @param waitingErasures objects that have yet to leave a store
     */
    public record Status(StoreAddress current, long bytesElsewhere, long earlierImages, long waitingErasures) {}

    public StoreAdministration(DatabaseAddress database, StoreSetting setting) throws SQLException {
        connection = database.connect();
        sql = Sql.on(connection);
        stores = new Stores(database::connect, setting);
    }

    /** See {@link StoreChoice#confirm}. */
    public Optional<String> confirm() {
        return new StoreChoice(sql, stores).confirm();
    }

    /** Brings all large bytes into the store of the setting. Their old copies are gone after {@link #sweep}. */
    public void move(Progress progress) {
        StoreChoice choice = new StoreChoice(sql, stores);
        choice.requireNoServersUnlessCurrent();
        choice.switchOver();
        double share = EarlierImages.count(sql) == 0 ? 1 : 0.5;
        new Mover(sql, stores).move(progress.part(0, share));
        new EarlierImages(sql, stores).convert(progress.part(share, 1));
    }

    public void claim() {
        new StoreChoice(sql, stores).claim();
    }

    /** Returns why something could not be deleted. */
    public List<String> sweep() {
        return new Sweeper(sql, stores).sweep();
    }

    /** See {@link StoreCheck#readAll}. */
    public long readAll(Consumer<String> damage, Progress progress) {
        return new StoreCheck(sql, stores).readAll(damage, progress);
    }

    /** See {@link StoreCheck#strays}. */
    public long strays(boolean collect) {
        return new StoreCheck(sql, stores).strays(collect);
    }

    public Status status() {
        return new Status(
                StoreChoice.current(sql), Mover.bytesElsewhere(sql), EarlierImages.count(sql), Sweeper.waiting(sql));
    }

    @Override
    public void close() throws SQLException {
        try (connection) {
            stores.close();
        }
    }
}
