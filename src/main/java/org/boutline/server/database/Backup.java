package org.boutline.server.database;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.store.PartStream;
import org.boutline.server.store.StoreAddress;
import org.boutline.server.store.StoreChoice;
import org.boutline.server.store.StoreSetting;
import org.boutline.server.store.Stores;
import org.boutline.server.store.Sweeper;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * An installation as a zip: a manifest with the schema's version, each table in PostgreSQL's binary COPY format, and the
 * bytes of its store. It needs no PostgreSQL tools, and can be restored into another major version and any store.
 */
public final class Backup {
    private static final String MANIFEST = "boutline-backup.json";
    private static final String PARTS = "boutline-parts";

    /** Of a schema from before there were stores, whose tables hold all the bytes. */
    private static final int TABLES_ONLY = 1;

    private static final int WITH_PARTS = 2;
    private static final int BUFFER_BYTES = 1 << 16;

    /** @param tables in an order in which each comes after those it refers to */
    private record Manifest(int format, String schemaVersion, List<String> tables) {}

    private Backup() {}

    /** All tables are read from one snapshot, so the backup is consistent whatever the server does meanwhile. */
    public static void write(DatabaseAddress database, StoreSetting setting, Path file)
            throws IOException, SQLException {
        if (Files.exists(file)) {
            throw new BadInputException(
                    Problem.inFile(file.toString(), "This file exists already. Choose another name."));
        }
        String version = Schema.version(database);
        Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), "backup", ".part");
        try {
            try (Connection connection = database.connect();
                    Stores stores = new Stores(database::connect, setting);
                    ZipOutputStream zip =
                            new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(draft), BUFFER_BYTES))) {
                Sweeper.holdOff(Sql.on(connection));
                connection.setAutoCommit(false);
                connection.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
                int format = tables(connection).containsAll(PartStream.TABLES) ? WITH_PARTS : TABLES_ONLY;
                List<String> tables = copiedTables(connection, format);
                zip.setLevel(Deflater.BEST_SPEED);
                zip.putNextEntry(new ZipEntry(MANIFEST));
                zip.write(Json.write(new Manifest(format, version, tables)).getBytes(StandardCharsets.UTF_8));
                for (String table : tables) {
                    zip.putNextEntry(new ZipEntry(table));
                    copier(connection).copyOut("copy " + table + " to stdout (format binary)", zip);
                }
                if (format == WITH_PARTS) {
                    zip.putNextEntry(new ZipEntry(PARTS));
                    PartStream.write(Sql.on(connection), stores, zip);
                }
            }
            try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                written.force(true);
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Builds the schema of the backup's own release, fills it in one transaction, and migrates on from there. */
    public static void restore(Path file, DatabaseAddress database, StoreSetting setting)
            throws IOException, SQLException {
        int format = fill(file, database, setting);
        Schema.migrate(database);
        if (format == TABLES_ONLY && !(setting.address() instanceof StoreAddress.Postgres)) {
            try (StoreAdministration store = new StoreAdministration(database, setting)) {
                store.move(Progress.NONE);
            }
        }
    }

    /** Returns the backup's format. */
    private static int fill(Path file, DatabaseAddress database, StoreSetting setting)
            throws IOException, SQLException {
        try (ZipFile zip = new ZipFile(file.toFile());
                Stores stores = new Stores(database::connect, setting);
                Connection connection = database.connect()) {
            Manifest manifest = Json.MAPPER.readValue(entry(zip, MANIFEST), Manifest.class);
            if (tables(connection).contains("account")
                    && !column(connection, "select id from account limit 1").isEmpty()) {
                throw new BadInputException(
                        "This database is in use, and was left as it is. Restore into a new folder, named with --data.");
            }
            int format = manifest.format();
            Schema.migrateTo(database, format == TABLES_ONLY || format == WITH_PARTS ? manifest.schemaVersion() : "");
            if (format == WITH_PARTS) {
                new StoreChoice(Sql.on(connection), stores).switchOver();
            }
            connection.setAutoCommit(false);
            for (String table : copiedTables(connection, format)) {
                CheckedInputStream rows = new CheckedInputStream(entry(zip, table), new CRC32());
                copier(connection).copyIn("copy " + table + " from stdin (format binary)", rows);
                requireWhole(rows, zip.getEntry(table));
            }
            if (format == WITH_PARTS) {
                CheckedInputStream parts = new CheckedInputStream(entry(zip, PARTS), new CRC32());
                PartStream.read(parts, Sql.on(connection), stores);
                requireWhole(parts, zip.getEntry(PARTS));
            }
            for (String table : column(
                    connection,
                    "select table_name from information_schema.columns"
                            + " where table_schema = current_schema() and is_identity = 'YES'")) {
                column(
                        connection,
                        "select setval(pg_get_serial_sequence('" + table + "', 'id'), " + lastId(table) + ")");
            }
            connection.commit();
            return format;
        } catch (ZipException | NoSuchFileException | com.fasterxml.jackson.core.JacksonException e) {
            throw new BadInputException(Problem.inFile(
                    file.toString(), "This is no whole Boutline backup. Check the name, or copy it again."));
        }
    }

    private static void requireWhole(CheckedInputStream read, ZipEntry entry) throws ZipException {
        if (read.getChecksum().getValue() != entry.getCrc()) {
            throw new ZipException(entry.getName());
        }
    }

    private static List<String> copiedTables(Connection connection, int format) throws SQLException {
        return tables(connection).stream()
                .filter(table -> format == TABLES_ONLY || !PartStream.TABLES.contains(table))
                .toList();
    }

    /** What is deleted can still be named by what outlives it, and nothing new may take that name. */
    private static String lastId(String table) {
        String named = switch (table) {
            case "study" -> "select max(study_id) from audit_event";
            case "read_signal" ->
                "select max((used ->> 'id')::bigint) from run_input, json_array_elements(data::json -> 'recordings') used";
            default -> "select 1";
        };
        return "greatest(1, (select max(id) from " + table + "), (" + named + "))";
    }

    private static InputStream entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new ZipException(name);
        }
        return zip.getInputStream(entry);
    }

    private static List<String> tables(Connection connection) throws SQLException {
        return column(connection, """
                with recursive depth(oid, level) as (
                  select oid, 0 from pg_class where relkind = 'r' and relnamespace = current_schema()::regnamespace
                  union
                  select conrelid, level + 1 from pg_constraint join depth on confrelid = depth.oid where conrelid <> confrelid)
                select oid::regclass::text from depth where oid::regclass::text not in ('flyway_schema_history', 'worker')
                group by oid order by max(level), 1""");
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            List<String> values = new ArrayList<>();
            while (rows.next()) {
                values.add(rows.getString(1));
            }
            return values;
        }
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }
}
