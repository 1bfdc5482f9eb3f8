package org.boutline.e2e;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import org.boutline.TestApi;

/** Starts and runs a default run on 200 simulated subjects with 2,000 bouts each, in a heap of 512 MB. */
public final class LargeRunBenchmark {
    private LargeRunBenchmark() {}

    /** @param arguments the validation, if not the default one */
    public static void main(String[] arguments) throws IOException {
        try (Installation lab =
                new Installation().with("BOUTLINE_MEMORY", "512m").serve()) {
            TestApi api = lab.admin();
            long study =
                    api.importStudy(Files.readAllBytes(new LargeStudy(200, 2_000).write(lab.scratch("study.zip"))));
            String runs = "/api/studies/" + study + "/runs";
            Map<String, String> request = arguments.length == 0 ? Map.of() : Map.of("validation", arguments[0]);
            AtomicReference<JsonNode> started = new AtomicReference<>();
            print("Accepted, as the server's first run", () -> started.set(api.post(runs, request)));
            String job = "/api/jobs/" + started.get().get("job");
            print("Run", () -> awaitEnd(api, job));
            long run = api.done(started.get()).get("run").asLong();
            print("Its report", () -> api.bytes("/api/runs/" + run + "/report.html"));
            print("Its report again", () -> api.bytes("/api/runs/" + run + "/report.html"));
            print(
                    "Estimating",
                    () -> System.out.println("Estimated: "
                            + api.post(runs + "/estimate", request).get("seconds") + " s"));
            print(
                    "Refusing an unknown activity",
                    () -> System.out.println("Status: "
                            + api.send("POST", runs, Map.of("settings", Map.of("activities", "flying")))
                                    .statusCode()));
            lab.query("delete from label_memo");
            print("Accepted, with every subject's labels to resolve again", () -> api.post(runs, request));
        }
    }

    private static void awaitEnd(TestApi api, String job) {
        await().atMost(Duration.ofHours(2))
                .pollInterval(Duration.ofSeconds(1))
                .until(() -> !api.get(job).get("state").asText().matches("queued|running"));
    }

    private static void print(String work, Runnable timed) {
        System.out.printf(Locale.ROOT, "%s: %.2f s%n", work, Stopwatch.seconds(timed));
    }
}
