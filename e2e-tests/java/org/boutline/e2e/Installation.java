package org.boutline.e2e;

import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.TestApi;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.access.Role;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;

/** Boutline as its users run it: the launcher, a data folder, and real processes. */
public final class Installation implements AutoCloseable {
    public static final String PASSWORD = "the administrator's password";

    /** Saves a fifth of each start. The servers that run with the launcher's own flags verify the same classes. */
    private static final String UNVERIFIED = "-XX:+UnlockDiagnosticVMOptions -XX:-BytecodeVerificationRemote";

    private final TempFolder folder = TempFolder.create();
    private final Map<String, String> environment =
            new HashMap<>(Map.of("BOUTLINE_ADMIN_PASSWORD", PASSWORD, "BOUTLINE_MEMORY", "1g"));
    private final List<Process> processes = new ArrayList<>();
    private final int port = freePort();
    private Path launcher = Path.of("boutline").toAbsolutePath();
    private Process server;

    public record Outcome(int exitCode, String out, String err) {}

    /** For a server that does little before it stops, to which the optimising compiler would cost more than it saves. */
    static Installation brief() {
        return new Installation().with("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC " + UNVERIFIED);
    }

    public static int freePort() {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Installation with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public Installation launchedBy(Path other) {
        launcher = other;
        return this;
    }

    public Path scratch(String name) {
        return folder.path().resolve(name);
    }

    public DataFolder data() {
        return new DataFolder(scratch("data"));
    }

    public URI base() {
        return URI.create((environment.containsKey("BOUTLINE_TLS_CERTIFICATE") ? "https" : "http") + "://127.0.0.1:"
                + port + "/");
    }

    /** Starts the server, and waits until it listens. */
    public Installation serve(String... options) {
        int before = log().length();
        server = start(Stream.concat(Stream.of("serve", "--port", Integer.toString(port)), Stream.of(options))
                .toArray(String[]::new));
        await().atMost(Duration.ofMinutes(3))
                .ignoreException(ConnectException.class)
                .failFast(() -> {
                    if (!server.isAlive()) {
                        throw new AssertionError(log());
                    }
                })
                .until(() -> {
                    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
                        return probe.isConnected() && log().indexOf("Its data is in", before) >= 0;
                    }
                });
        return this;
    }

    public Process start(String... arguments) {
        try {
            Process process = command(arguments)
                    .redirectErrorStream(true)
                    .redirectOutput(
                            ProcessBuilder.Redirect.appendTo(scratch("log").toFile()))
                    .start();
            processes.add(process);
            return process;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Outcome run(String... arguments) throws IOException, InterruptedException {
        Process process = command(arguments)
                .redirectOutput(scratch("out").toFile())
                .redirectError(scratch("err").toFile())
                .start();
        processes.add(process);
        return new Outcome(process.waitFor(), Files.readString(scratch("out")), Files.readString(scratch("err")));
    }

    /** All that the servers and workers have printed. */
    public String log() {
        try {
            return Files.exists(scratch("log")) ? Files.readString(scratch("log"), StandardCharsets.ISO_8859_1) : "";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public TestApi admin() {
        return TestApi.browser(base(), "admin", PASSWORD).with("X-Requested-With", "tests");
    }

    /** Runs one statement on the server's database, and returns the first column of what it gives. */
    public List<String> query(String sql) {
        try (Connection connection = database().connect();
                Statement statement = connection.createStatement()) {
            List<String> values = new ArrayList<>();
            for (ResultSet rows = statement.execute(sql) ? statement.getResultSet() : null;
                    rows != null && rows.next(); ) {
                values.add(rows.getString(1));
            }
            return values;
        } catch (SQLException | IOException e) {
            throw new IllegalStateException(e);
        }
    }

    public long number(String sql) {
        return Long.parseLong(query(sql).getFirst());
    }

    /** Adds an account with the administrator's password, as a member of the study unless the role is null. */
    public String addPerson(String username, long study, Role role) {
        long id = number("insert into account (username, full_name, password_hash, admin, disabled) select '" + username
                + "', '', password_hash, false, false from account where username = 'admin' returning id");
        if (role != null) {
            query("insert into member (study_id, account_id, role, certified) values (%d, %d, '%s', true)"
                    .formatted(study, id, role));
        }
        return username;
    }

    public void awaitIdle() {
        await().atMost(Duration.ofMinutes(20))
                .pollInterval(Duration.ofMillis(500))
                .until(() -> number("select count(*) from job where kind <> 'parts' and state in ('QUEUED', 'RUNNING')")
                        == 0);
    }

    public void stop() {
        server.destroy();
        server.onExit().join();
    }

    /** As {@code kill -9} does. */
    public void kill() {
        server.destroyForcibly().onExit().join();
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes.reversed()) {
            process.destroy();
            process.onExit().join();
        }
        if (EmbeddedDatabase.running(data()).isPresent()) {
            EmbeddedDatabase.start(data()).close();
        }
        folder.close();
    }

    private DatabaseAddress database() throws IOException {
        return environment.containsKey("BOUTLINE_DB_URL")
                ? new DatabaseAddress(
                        environment.get("BOUTLINE_DB_URL"),
                        environment.get("BOUTLINE_DB_USER"),
                        environment.get("BOUTLINE_DB_PASSWORD"))
                : EmbeddedDatabase.running(data()).orElseThrow();
    }

    private ProcessBuilder command(String... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of("bash", launcher.toString()), Stream.of(arguments))
                        .toList());
        builder.environment()
                .keySet()
                .removeIf(name -> name.startsWith("BOUTLINE_") || name.endsWith("LD_LIBRARY_PATH"));
        builder.environment().putAll(environment);
        builder.environment().putIfAbsent("BOUTLINE_DATA", data().root().toString());
        return builder;
    }
}
