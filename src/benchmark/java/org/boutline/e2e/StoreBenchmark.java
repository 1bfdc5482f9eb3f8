package org.boutline.e2e;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.TestApi;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;
import org.boutline.server.store.Relay;
import org.boutline.server.store.S3Server;
import org.boutline.server.store.StoreSetting;
import org.boutline.server.store.Stores;

/** Times the bytes of a simulated week at 100 Hz on their way in and out. Its argument is postgres, folder or s3. */
public final class StoreBenchmark {
    private static final int PIECE_BYTES = 8 << 20;
    private static final int ROUNDS = 3;

    private StoreBenchmark() {}

    public static void main(String[] arguments) throws IOException, SQLException {
        // Outside Quarkus, the driver's finest log would be queued, with every byte that it sends.
        Logger.getLogger("").setLevel(Level.OFF);
        String kind = arguments.length == 0 ? "postgres" : arguments[0];
        try (Installation lab = new Installation().with("BOUTLINE_MEMORY", "512m");
                S3Server s3 = kind.equals("s3") ? new S3Server(lab.scratch("s3")) : null;
                Relay relay = s3 == null ? null : s3.relay()) {
            Map<String, String> setting = new HashMap<>(relay == null ? Map.of() : S3Server.environment(relay));
            setting.put(
                    StoreSetting.VARIABLE,
                    switch (kind) {
                        case "folder" -> lab.scratch("store").toString();
                        case "s3" -> "s3://benchmark";
                        default -> kind;
                    });
            setting.forEach(lab::with);
            measure(SimulatedWeeks.create(lab.serve(), 1), StoreSetting.of(setting));
        }
    }

    private static void measure(SimulatedWeeks weeks, StoreSetting setting) throws IOException, SQLException {
        Path file = weeks.download(7, 7);
        Path copy = weeks.lab().scratch("copy");
        DatabaseAddress database = EmbeddedDatabase.running(weeks.lab().data()).orElseThrow();
        ProcessHandle postgres = ProcessHandle.of(Long.parseLong(
                        Files.readAllLines(weeks.lab().data().postgresData().resolve("postmaster.pid"))
                                .getFirst()))
                .orElseThrow();
        try (Connection connection = database.connect();
                Stores stores = new Stores(database::connect, setting)) {
            Sql sql = Sql.on(connection);
            Blobs blobs = new Blobs(sql, stores);
            for (int round = 0; round < ROUNDS; round++) {
                time("Receiving an upload", postgres, () -> send(weeks.api(), file));
                time("Storing a file", postgres, () -> sql.inTransaction(() -> blobs.store(weeks.study(), file)));
                long id = sql.number("select max(id) from blob");
                time("Copying to a file", postgres, () -> blobs.copy(id, copy));
                if (Files.mismatch(file, copy) >= 0) {
                    throw new IllegalStateException("The copy differs");
                }
            }
        }
    }

    private static void send(TestApi api, Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            String route = "/api/uploads/"
                    + api.post("/api/uploads", Map.of("name", "week.cwa", "size", size))
                            .get("id");
            for (long offset = 0; offset < size; offset += PIECE_BYTES) {
                if (api.send("PUT", route + "?offset=" + offset, in.readNBytes(PIECE_BYTES))
                                .statusCode()
                        != 200) {
                    throw new IllegalStateException("The upload was refused");
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void time(String work, ProcessHandle postgres, Runnable task) {
        List<List<ProcessHandle>> groups = List.of(
                List.of(ProcessHandle.current()),
                ProcessHandle.current().children().toList(),
                Stream.concat(Stream.of(postgres), postgres.children()).toList());
        Map<ProcessHandle, Duration> before =
                groups.stream().flatMap(List::stream).collect(Collectors.toMap(each -> each, StoreBenchmark::cpu));
        double seconds = Stopwatch.seconds(task);
        double[] spent = groups.stream()
                .mapToDouble(group -> group.stream()
                        .mapToDouble(each ->
                                Math.max(0, cpu(each).minus(before.get(each)).toMillis() / 1e3))
                        .sum())
                .toArray();
        System.out.printf(
                Locale.ROOT,
                "%s: %.2f s; CPU %.2f s here, %.2f s in the servers, %.2f s in PostgreSQL%n",
                work,
                seconds,
                spent[0],
                spent[1],
                spent[2]);
    }

    private static Duration cpu(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
