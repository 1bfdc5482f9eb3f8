package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Secrets;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.EmbeddedDatabase;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestMethodOrder;

/** Kills each process at a bad moment, in the layout of docker/compose.yaml: a separate PostgreSQL, a server, and workers. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
    private static final Map<String, Object> RUN = Map.of("method", "auto", "validation", "loso");

    private final Installation lab = new Installation();
    private final int databasePort = Installation.freePort();
    private final byte[] zip = SimulatedFolder.of(5, 240).zip();
    private EmbeddedDatabase database;
    private TestApi api;
    private long study;

    @BeforeAll
    void start() throws IOException {
        database = EmbeddedDatabase.start(new DataFolder(lab.scratch("separate")), databasePort);
        lab.with("BOUTLINE_DB_URL", database.address().jdbcUrl())
                .with("BOUTLINE_DB_USER", database.address().user())
                .with("BOUTLINE_DB_PASSWORD", database.address().password())
                .serve();
        api = lab.admin();
    }

    @AfterAll
    void stop() throws IOException {
        database.close();
        lab.close();
    }

    private void awaitProgress(long job, double fraction) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> api.get("/api/jobs/" + job).get("progress").asDouble() > fraction);
    }

    private void restartDatabase() throws IOException {
        database.close();
        database = EmbeddedDatabase.start(new DataFolder(lab.scratch("separate")), databasePort);
        await().atMost(Duration.ofMinutes(1)).until(() -> api.status("/api/studies") == 200);
    }

    @Test
    @Order(1)
    void theServerDiesInAnImportAndAnUpload() throws IOException {
        Map<String, Object> file = Map.of("name", "big", "size", zip.length, "fingerprint", "same");
        long upload = api.post("/api/uploads", file).get("id").asLong();
        int half = zip.length / 2;
        api.send("PUT", "/api/uploads/" + upload + "?offset=0", Arrays.copyOf(zip, half));
        JsonNode started = api.post("/api/studies/import", zip);
        study = started.get("study").asLong();
        try (Socket dying =
                new Socket(InetAddress.getLoopbackAddress(), lab.base().getPort())) {
            dying.getOutputStream()
                    .write(
                            "PUT /api/uploads/%d?offset=%d HTTP/1.1\r\nHost: lab\r\nX-Requested-With: tests\r\nCookie: %s\r\nContent-Length: %d\r\n\r\n"
                                    .formatted(upload, half, api.headers().get("Cookie"), zip.length - half)
                                    .getBytes(StandardCharsets.US_ASCII));
            dying.getOutputStream().write(zip, half, 1_000);
            awaitProgress(started.get("job").asLong(), 0.15);

            lab.kill();
        }

        assertThat(lab.query("select state from job")).containsExactly("RUNNING");
        assertThat(
                        lab.number(
                                "select (select count(*) from subject) + (select count(*) from recording) + (select count(*) from signal_chunk)"))
                .isZero();
        lab.serve();
        assertThat(api.post("/api/uploads", file).get("received").asInt()).isEqualTo(half);
        api.send("PUT", "/api/uploads/" + upload + "?offset=" + half, Arrays.copyOfRange(zip, half, zip.length));
        assertThat(
                        lab.query(
                                "select encode(sha256(string_agg(data, '' order by position)), 'hex') from blob_part join upload using (blob_id)"))
                .containsExactly(HexFormat.of().formatHex(Secrets.newDigest().digest(zip)));
        api.done(started);
        assertThat(lab.number("select count(*) from recording")).isEqualTo(10);
        assertThat(lab.number("select count(*) from bout")).isEqualTo(35);
    }

    @Test
    @Order(2)
    void everyAcknowledgedEditOutlivesTheServerAndTheDatabase() throws Exception {
        long subject = api.subjectId(study, 0);
        JsonNode workspace = api.get("/api/subjects/" + subject + "/workspace?for=label");
        String set = "/api/subjects/" + subject + "/sets/"
                + workspace.at("/editing/set").asLong();
        AtomicInteger acknowledged = new AtomicInteger();
        AtomicBoolean enough = new AtomicBoolean();
        CompletableFuture<Void> editing = CompletableFuture.runAsync(
                () -> {
                    while (!enough.get()) {
                        // Before the recordings, so that the later runs' labels stay as they are.
                        Interval span = new Interval(
                                acknowledged.get() * Micros.SECOND, (acknowledged.get() + 1) * Micros.SECOND);
                        Edit edit = Edit.adding(
                                "",
                                List.of(new LabelledBout(
                                        workspace.at("/labels/0/id").asLong(), span, LabelledBout.Origin.PERSON)));
                        await().atMost(Duration.ofMinutes(3))
                                .pollDelay(Duration.ZERO)
                                .ignoreExceptions()
                                .until(() ->
                                        api.send("POST", set + "/edits", edit).statusCode() == 200);
                        acknowledged.incrementAndGet();
                    }
                },
                Thread.ofPlatform().daemon()::start);
        Runnable more = () -> {
            int target = acknowledged.get() + 20;
            await().atMost(Duration.ofMinutes(2)).until(() -> acknowledged.get() > target);
        };

        more.run();
        lab.kill();
        lab.serve();
        more.run();
        restartDatabase();
        more.run();
        enough.set(true);
        editing.get();

        assertThat(api.get(set + "/bouts")).hasSize(acknowledged.get());
    }

    @Test
    @Order(3)
    void workersShareARunAndSurviveTheDeathOfOneAndOfTheDatabase() throws IOException {
        JsonNode alone = api.get("/api/runs/" + api.run(study, RUN) + "/report");
        lab.stop();
        List<Process> workers = List.of(lab.start("worker"), lab.start("worker"));
        lab.serve("--no-worker");
        await().atMost(Duration.ofMinutes(2))
                .until(() -> lab.number("select count(*) from worker where seen_at > now() - interval '5 s'") == 2);

        JsonNode shared = api.post("/api/studies/" + study + "/runs", RUN);
        String parts = "from job where parent_id = " + shared.get("job").asLong();
        await().atMost(Duration.ofMinutes(1))
                .pollInterval(Duration.ofMillis(20))
                .until(() -> lab.number("select count(distinct worker) " + parts + " and state = 'RUNNING'") == 2);
        workers.getFirst().destroyForcibly();
        restartDatabase();

        api.done(shared);
        assertThat(api.get("/api/runs/" + shared.get("run").asLong() + "/report"))
                .isEqualTo(alone);
        assertThat(lab.number("select max(attempt) " + parts)).isGreaterThan(1);
        assertThat(lab.number("select count(*) from run_result where run_id = "
                        + shared.get("run").asLong()))
                .isEqualTo(3);
    }
}
