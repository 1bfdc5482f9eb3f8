package org.boutline.server.store;

import java.util.List;
import java.util.Optional;
import org.boutline.server.Sql;

/**
 * A folder or a bucket, as the database knows it.
 *
 * @param database tells this database from any copy of it: its cluster, its place there, and an embedded one's folder
 */
record StoreRow(int id, StoreAddress address, String mark, boolean isCurrent, String database) {
    private static final String DATABASE = """
            concat_ws(' ', (select system_identifier from pg_control_system()),
              (select oid from pg_database where datname = current_database()), current_setting('boutline.folder', true))""";

    static String database(Sql sql) {
        return sql.first("select " + DATABASE, row -> row.getString(1)).orElseThrow();
    }

    static List<StoreRow> all(Sql sql) {
        return where(sql, "true");
    }

    /** Empty while new bytes go into PostgreSQL. */
    static Optional<StoreRow> current(Sql sql) {
        return where(sql, "is_current").stream().findFirst();
    }

    static List<StoreRow> holdingParts(Sql sql) {
        return where(sql, "exists (select from blob_part where store_id = store.id and object is not null)");
    }

    static List<StoreRow> holdingLooseObjects(Sql sql) {
        return where(sql, "exists (select from loose_object where store_id = store.id and due_at <= now())");
    }

    private static List<StoreRow> where(Sql sql, String condition) {
        return sql.list(
                "select id, location, mark, is_current, " + DATABASE + " from store where " + condition
                        + " order by id",
                row -> new StoreRow(
                        row.getInt(1),
                        StoreAddress.parse(row.getString(2), "The database's record of its store"),
                        row.getString(3),
                        row.getBoolean(4),
                        row.getString(5)));
    }

    StoreRow beingLeft() {
        return new StoreRow(id, address, mark, false, database);
    }

    StoreRow currentAt(StoreAddress place) {
        return new StoreRow(id, place, mark, true, database);
    }
}
