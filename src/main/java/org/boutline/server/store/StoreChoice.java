package org.boutline.server.store;

import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Secrets;
import org.boutline.server.Sql;

/** Holds a process's setting against the store that the database knows, and changes which store that is. */
public final class StoreChoice {
    /** What the connections of servers and workers call themselves, in application.properties. */
    private static final String SERVERS = "Boutline server";

    private final Sql sql;
    private final Stores stores;
    private final StoreAddress wanted;

    /** @param sql on a connection of its own, outside any transaction */
    public StoreChoice(Sql sql, Stores stores) {
        this.sql = sql;
        this.stores = stores;
        wanted = stores.setting().address();
    }

    public static StoreAddress current(Sql sql) {
        return StoreRow.current(sql).map(StoreRow::address).orElseGet(StoreAddress.Postgres::new);
    }

    /**
     * What a server or worker does first. A new installation takes the store of the setting; any other must have it.
     *
     * @return why a store cannot be reached, which need not keep the rest of Boutline from starting
     */
    public Optional<String> confirm() {
        changing(() -> {
            if (!(wanted instanceof StoreAddress.Postgres) && isNew()) {
                requireNoServers();
                record();
            }
        });
        Optional<StoreRow> current = stores.requireSetting(sql);
        try {
            current.map(stores::open).ifPresent(Store::requireOwned);
            StoreRow.holdingParts(sql).stream()
                    .filter(row -> !row.isCurrent())
                    .map(stores::open)
                    .forEach(Store::requireOwned);
            return Optional.empty();
        } catch (Refusal failure) {
            if (Store.isOutage(failure)) {
                return Optional.ofNullable(failure.getMessage());
            }
            throw failure;
        }
    }

    /** Refuses to change the store under a server or worker, whose own setting would then be wrong. */
    public void requireNoServersUnlessCurrent() {
        if (!current(sql).equals(wanted) || (!(wanted instanceof StoreAddress.Postgres) && known().isEmpty())) {
            requireNoServers();
        }
    }

    /** From now on new parts go to the store of the setting. Those that lie elsewhere stay readable. */
    public void switchOver() {
        changing(this::record);
    }

    /** Makes this database the owner of its stores, and records that the current one is now where the setting says. */
    public void claim() {
        changing(() -> {
            requireNoServers();
            Optional<StoreRow> current = StoreRow.current(sql);
            if (current.isEmpty() || wanted instanceof StoreAddress.Postgres) {
                stores.requireSetting(sql);
            }
            current.ifPresent(
                    row -> sql.update("update store set location = ? where id = ?", wanted.toString(), row.id()));
            List<StoreRow> needed = StoreRow.holdingParts(sql);
            List<StoreRow> loose = StoreRow.holdingLooseObjects(sql);
            List<Store> claimed = StoreRow.all(sql).stream()
                    .filter(row -> row.isCurrent()
                            || needed.contains(row)
                            || (loose.contains(row) && stores.open(row).isPresent()))
                    .map(stores::open)
                    .toList();
            claimed.forEach(Store::requirePresent);
            claimed.forEach(Store::claim);
            // Transactions are numbered afresh in another cluster.
            sql.update("update loose_object set writer = null where writer is not null");
        });
    }

    private void record() {
        Optional<StoreRow> known = known();
        for (StoreRow source : StoreRow.holdingParts(sql)) {
            if (known.filter(target -> target.id() == source.id()).isEmpty()) {
                stores.open(source.beingLeft()).requireOwned();
            }
        }
        sql.update("update store set is_current = false where is_current");
        if (known.isPresent()) {
            stores.open(known.get()).requireOwned();
            sql.update(
                    "update store set is_current = true where id = ?",
                    known.get().id());
        } else if (!(wanted instanceof StoreAddress.Postgres)) {
            int id = (int) sql.number("select max(id) from store") + 1;
            StoreRow row = new StoreRow(id, wanted, Secrets.generate().substring(0, 16), true, StoreRow.database(sql));
            stores.open(row).create();
            sql.update(
                    "insert into store (id, location, mark, is_current) values (?, ?, ?, true)",
                    id,
                    wanted.toString(),
                    row.mark());
        }
    }

    /** The store of the setting, if it has been used before. Two providers may have buckets of one name. */
    private Optional<StoreRow> known() {
        return StoreRow.all(sql).reversed().stream()
                .filter(row -> row.address().equals(wanted))
                .map(row -> row.currentAt(wanted))
                .filter(row -> stores.open(row).isPresent())
                .findFirst();
    }

    private boolean isNew() {
        return sql.number("""
                select (exists (select from store) or exists (select from blob_part) or exists (select from image))::int""") == 0;
    }

    private void requireNoServers() {
        String query =
                "select count(*) from pg_stat_activity where datname = current_database() and application_name = ?";
        if (sql.number(query, SERVERS) > 0) {
            throw new BadInputException("The store cannot change to " + wanted + " while a server or worker is running,"
                    + " and nothing was changed. Stop them all, then try again.");
        }
    }

    private void changing(Runnable change) {
        var _ = sql.inTransaction(() -> {
            sql.lock("store choice");
            change.run();
            return true;
        });
    }
}
