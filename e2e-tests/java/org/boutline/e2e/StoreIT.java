package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.server.Folders;
import org.boutline.server.database.DataFolder;
import org.boutline.server.database.EmbeddedDatabase;
import org.boutline.server.store.Relay;
import org.boutline.server.store.S3Server;
import org.junit.jupiter.api.Test;

/** An installation of release 0.1.0 moves to a bucket, which then goes down for a while. */
class StoreIT {
    private static final String BUCKET = "s3://studies";

    @Test
    void movesToABucketAndOutlastsItsOutage() throws Exception {
        try (Installation lab = Installation.brief();
                S3Server s3 = new S3Server(lab.scratch("s3"));
                Relay relay = s3.relay();
                EmbeddedDatabase database = EmbeddedDatabase.start(new DataFolder(lab.scratch("separate")))) {
            S3Server.environment(relay).forEach(lab::with);
            lab.with("BOUTLINE_DB_URL", database.address().jdbcUrl())
                    .with("BOUTLINE_DB_USER", database.address().user())
                    .with("BOUTLINE_DB_PASSWORD", database.address().password());
            String backup =
                    Path.of("e2e-tests/databases/0.1.0.zip").toAbsolutePath().toString();
            assertThat(lab.run("restore", backup).exitCode()).isZero();
            long image = lab.number("select min(id) from image");
            long camera = lab.number("select recording_id from image where id = " + image);
            String thumbnail = lab.query("select encode(thumbnail, 'hex') from image where id = " + image)
                    .getFirst();

            assertThat(lab.run("store", "move", BUCKET).out()).contains("BOUTLINE_STORE=" + BUCKET);
            assertThat(lab.run("worker").err()).contains("Set BOUTLINE_STORE=" + BUCKET);
            TestApi api = lab.with("BOUTLINE_STORE", BUCKET).serve().admin();
            assertThat(lab.run("store", "move", "postgres").err()).contains("Stop them all");
            String route = "/api/images/" + image + "/thumbnail";
            assertThat(api.bytes(route)).asHexString().isEqualToIgnoringCase(thumbnail);
            byte[] table = SimulatedFolder.of(1, 10).files().get("data/S1_hip.csv");
            long upload = api.post("/api/uploads", Map.of("name", "new.csv", "size", table.length))
                    .get("id")
                    .asLong();
            api.send("PUT", "/api/uploads/" + upload + "?offset=0", Arrays.copyOf(table, 100));
            long arrived = api.upload("whole.csv", table);
            int objects = Folders.files(s3.folderOf("studies")).size();

            relay.cut();
            byte[] rest = Arrays.copyOfRange(table, 100, table.length);
            for (HttpResponse<byte[]> refused : List.of(
                    api.send("GET", route, null),
                    api.send("GET", "/api/recordings/1/original", null),
                    api.send("PUT", "/api/uploads/" + upload + "?offset=100", rest))) {
                assertThat(refused.statusCode()).isEqualTo(503);
                assertThat(TestApi.text(refused)).contains("The store " + BUCKET + " cannot be reached just now");
            }
            api.post("/api/studies/1/inbox", Map.of("uploads", List.of(arrived)));
            long job = lab.number("select max(id) from job");
            assertThat(api.settled(job).get("message").asText()).contains("cannot be reached just now");
            api.post("/api/recordings/" + camera + "/images/delete", Map.of("images", List.of(image)));
            assertThat(api.status(route)).isEqualTo(404);
            try (Visitor visitor = new Visitor(lab).signIn("admin")) {
                visitor.open("studies/1/cameras").sees("to leave its store").snap("erasure-waiting");
            }

            relay.mend();
            await().atMost(Duration.ofSeconds(30)).until(() -> lab.number("select count(*) from loose_object") == 0);
            assertThat(Folders.files(s3.folderOf("studies"))).hasSize(objects - 2);
            JsonNode resumed = TestApi.json(api.send("PUT", "/api/uploads/" + upload + "?offset=100", rest));
            assertThat(resumed.get("received").asInt()).isEqualTo(table.length);
            api.post("/api/jobs/" + job + "/retry", Map.of());
            assertThat(api.settled(job).get("state").asText()).isEqualTo("done");
            assertThat(lab.log()).doesNotContain("\tat ", S3Server.SECRET_KEY, S3Server.ACCESS_KEY);

            Files.delete(
                    Folders.files(s3.folderOf("studies")).values().iterator().next());
            Installation.Outcome check = lab.run("store", "check");
            assertThat(check.exitCode()).isOne();
            assertThat(check.out()).contains("Damaged parts: 1");
            lab.stop();
        }
    }
}
