package org.boutline.server.store;

import static org.boutline.server.store.Site.MB;

import java.io.IOException;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.List;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.StoreAdministration;

/** A process that works on a store until it is killed. It prints a line once it is in the thick of that. */
final class Victim {
    static final String BUSY = "busy";

    enum Work {
        UPLOAD,
        READ,
        ERASE,
        MOVE
    }

    private Victim() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        DatabaseAddress database = DatabaseAddress.fromEnvironment().orElseThrow();
        StoreSetting setting = StoreSetting.of(System.getenv());
        try (Site site = new Site(database, setting)) {
            switch (Work.valueOf(arguments[0])) {
                case UPLOAD -> upload(site);
                case READ -> read(site);
                case ERASE -> erase(site);
                case MOVE -> {
                    try (StoreAdministration store = new StoreAdministration(database, setting)) {
                        store.move((_, _) -> System.out.println(BUSY));
                    }
                }
            }
        }
    }

    /** Commits one blob, and then writes others in a transaction that never ends. */
    private static void upload(Site site) throws SQLException {
        site.store(MB + 1);
        site.connection.setAutoCommit(false);
        for (int i = 0; i < 10_000; i++) {
            site.write(MB / 4);
            System.out.println(BUSY);
        }
    }

    /** Reads as a backup does. */
    private static void read(Site site) throws IOException {
        Sweeper.holdOff(site.sql);
        for (int i = 0; i < 1_000_000; i++) {
            PartStream.write(site.sql, site.stores, OutputStream.nullOutputStream());
            System.out.println(BUSY);
        }
    }

    private static void erase(Site site) {
        List<Long> ids = site.sql.list("select id from blob order by id", row -> row.getLong(1));
        for (long id : ids) {
            site.blobs.delete(id);
            if (id != ids.getFirst()) {
                System.out.println(BUSY);
            }
            site.sweep();
        }
    }
}
