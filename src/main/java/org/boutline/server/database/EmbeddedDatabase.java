package org.boutline.server.database;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.boutline.core.BadInputException;
import org.boutline.server.Secrets;

/** A PostgreSQL server in the data folder, with durable writes and a password, reachable on loopback alone. */
public final class EmbeddedDatabase implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final EmbeddedPostgres server;
    private final FileChannel lock;
    private final DatabaseAddress address;

    private EmbeddedDatabase(EmbeddedPostgres server, FileChannel lock, DatabaseAddress address) {
        this.server = server;
        this.lock = lock;
        this.address = address;
    }

    public static EmbeddedDatabase start(DataFolder folder) throws IOException {
        return start(folder, 0);
    }

    /**
     * @param port 0 for any free one
     * @throws BadInputException with the cause and the cure, if the folder or this machine does not let it start
     */
    public static EmbeddedDatabase start(DataFolder folder, int port) throws IOException {
        try {
            return lockAndStart(folder, port);
        } catch (FileSystemException e) {
            throw folder.unusable(e);
        }
    }

    private static EmbeddedDatabase lockAndStart(DataFolder folder, int port) throws IOException {
        Files.createDirectories(folder.root());
        FileChannel lock =
                FileChannel.open(folder.root().resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (lock.tryLock() == null) {
                throw new BadInputException("Another Boutline is using the data folder " + folder.root()
                        + ". Stop it, or choose another folder with --data.");
            }
            stopOrphan(folder);
            String password = folder.databasePassword();
            EmbeddedPostgres.Builder settings = EmbeddedPostgres.builder()
                    .setPort(port)
                    .setDataDirectory(folder.postgresData())
                    .setCleanDataDirectory(false)
                    .setOverrideWorkingDirectory(
                            folder.root().resolve("programs").toFile())
                    .setRegisterShutdownHook(false)
                    .setPGStartupWait(PATIENCE)
                    // PostgreSQL's own Unicode rules, which no update of the operating system can change.
                    .setLocaleConfig("locale", "C")
                    .setLocaleConfig("locale-provider", "builtin")
                    .setLocaleConfig("builtin-locale", "C.UTF-8")
                    .setServerConfig("listen_addresses", "127.0.0.1")
                    .setServerConfig("unix_socket_directories", "")
                    .setServerConfig("fsync", "on")
                    .setServerConfig("synchronous_commit", "on")
                    .setServerConfig("max_wal_size", "4GB")
                    // An upload fills the log's files at once, and they would be written twice.
                    .setServerConfig("wal_init_zero", "off")
                    .setServerConfig("wal_buffers", "16MB")
                    // A copy of this folder must not pass for it, and erase from a store that they share.
                    .setServerConfig(
                            "boutline.folder", Secrets.sha256(realRoot(folder).toString()))
                    .setServerConfig("logging_collector", "on")
                    .setServerConfig("log_min_error_statement", "panic")
                    .setConnectConfig("password", password);
            EmbeddedPostgres server = new PostgresStart(folder).run(settings);
            try {
                requirePassword(server, folder, password);
            } catch (SQLException e) {
                server.close();
                throw new IOException("Could not protect the embedded database with a password", e);
            }
            return new EmbeddedDatabase(server, lock, address(server.getPort(), password));
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** The address of the database that another process is running in this folder. */
    public static Optional<DatabaseAddress> running(DataFolder folder) throws IOException {
        if (postmaster(folder).isEmpty()) {
            return Optional.empty();
        }
        int port = Integer.parseInt(Files.readAllLines(pidFile(folder)).get(3).strip());
        return Optional.of(address(port, folder.databasePassword()));
    }

    public DatabaseAddress address() {
        return address;
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            server.close();
        }
    }

    private static DatabaseAddress address(int port, String password) {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", "postgres", password);
    }

    /** A new cluster trusts everyone. Safe to repeat, so a start that was cut short is finished by the next. */
    private static void requirePassword(EmbeddedPostgres server, DataFolder folder, String password)
            throws SQLException, IOException {
        Path rules = folder.postgresData().resolve("pg_hba.conf");
        String rule = "host all all 127.0.0.1/32 scram-sha-256\n";
        if (Files.readString(rules).equals(rule)) {
            return;
        }
        try (Connection connection = server.getPostgresDatabase().getConnection();
                Statement statement = connection.createStatement()) {
            statement.execute("alter role postgres password '" + password.replace("'", "''") + "'");
            Files.writeString(rules, rule);
            statement.execute("select pg_reload_conf()");
        }
    }

    /** PostgreSQL outlives a JVM that was killed. We hold the folder's lock, so such a server is nobody's. */
    private static void stopOrphan(DataFolder folder) throws IOException {
        Optional<ProcessHandle> orphan = postmaster(folder);
        if (orphan.isEmpty()) {
            return;
        }
        // The signal asks for a shutdown that waits for clients, and a worker may be one.
        try (Connection connection = running(folder).orElseThrow().connect();
                Statement statement = connection.createStatement()) {
            orphan.get().destroy();
            statement.execute("select pg_terminate_backend(pid) from pg_stat_activity"
                    + " where backend_type = 'client backend' and pid <> pg_backend_pid()");
        } catch (SQLException e) {
            orphan.get().destroy();
        }
        try {
            orphan.get().onExit().get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("Interrupted while stopping the old PostgreSQL", e);
        } catch (ExecutionException | TimeoutException e) {
            throw new IOException("PostgreSQL (process " + orphan.get().pid() + ") is left over and did not stop", e);
        }
    }

    private static Optional<ProcessHandle> postmaster(DataFolder folder) throws IOException {
        List<String> lines = Files.exists(pidFile(folder)) ? Files.readAllLines(pidFile(folder)) : List.of();
        if (lines.size() < 4) {
            return Optional.empty();
        }
        // After a reboot the id may belong to any other program.
        return ProcessHandle.of(Long.parseLong(lines.getFirst().strip()))
                .filter(process -> process.info()
                        .command()
                        .filter(command -> Path.of(command).startsWith(realRoot(folder)))
                        .isPresent());
    }

    private static Path realRoot(DataFolder folder) {
        try {
            return folder.root().toRealPath();
        } catch (IOException e) {
            return folder.root();
        }
    }

    private static Path pidFile(DataFolder folder) {
        return folder.postgresData().resolve("postmaster.pid");
    }
}
