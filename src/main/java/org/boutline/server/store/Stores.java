package org.boutline.server.store;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;

/** One process's way to the installation's folders and buckets. Safe for many threads. */
public class Stores implements AutoCloseable {
    private record Key(StoreAddress address, boolean isCurrent) {}

    private final Map<Key, Medium> media = new ConcurrentHashMap<>();
    private final StoreSetting setting;
    private final Announcements announcements;

    public Stores(Connector database, StoreSetting setting) {
        this.setting = setting;
        announcements = new Announcements(database);
    }

    StoreSetting setting() {
        return setting;
    }

    Announcements announcements() {
        return announcements;
    }

    Store open(StoreRow row) {
        return new Store(
                row,
                media.computeIfAbsent(
                        new Key(row.address(), row.isCurrent()), key -> setting.open(key.address(), !key.isCurrent())));
    }

    /** For work under way, where missing keys are no fault of the user's input. */
    Store use(StoreRow row) {
        try {
            return open(row);
        } catch (BadInputException e) {
            throw Refusal.unavailable(String.valueOf(e.getMessage()));
        }
    }

    /** Where new parts go, if not into PostgreSQL. A process whose setting says otherwise writes nothing. */
    Optional<Store> forWriting(Sql sql) {
        Optional<Store> store = requireSetting(sql).map(this::use);
        store.ifPresent(Store::requireOwned);
        return store;
    }

    Optional<StoreRow> requireSetting(Sql sql) {
        Optional<StoreRow> current = StoreRow.current(sql);
        StoreAddress actual = current.map(StoreRow::address).orElseGet(StoreAddress.Postgres::new);
        StoreAddress given = setting.address();
        if (!actual.equals(given)) {
            throw Refusal.unavailable("This installation keeps its files in " + actual + ", but "
                    + StoreSetting.VARIABLE
                    + (given instanceof StoreAddress.Postgres ? " does not say so" : " names " + given) + ". Set "
                    + StoreSetting.VARIABLE + "=" + actual + ", or move them with: boutline store move " + given
                    + (current.isPresent() && !(given instanceof StoreAddress.Postgres)
                            ? "\nIf they were moved there by hand, run: boutline store claim"
                            : ""));
        }
        return current;
    }

    @Override
    public void close() {
        media.values().forEach(Medium::close);
        media.clear();
        announcements.close();
    }
}
