package org.boutline.server.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.Progress;
import org.boutline.core.SharedData;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.report.ContractReport;
import org.boutline.core.report.ScoredResult;
import org.boutline.server.Json;
import org.boutline.server.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class ImportTest extends Lab {
    @Test
    void listsEveryProblemAndStoresNothing() {
        Person owner = person();
        SimulatedFolder folder = SimulatedFolder.of(2, 10);
        folder.with("data/S2_hip.csv", "this is no signal")
                .with("recordings.csv", folder.text("recordings.csv") + "S1,hip,../outside.csv,,,\n")
                .with("labels.csv", folder.text("labels.csv") + "S1,yesterday,2025-03-03T10:00:00,lying\n");

        JsonNode started = owner.api().post("/api/studies/import", folder.zip());
        JsonNode job = owner.api().settled(started.get("job").asLong());

        assertThat(job.get("state").asText()).isEqualTo("failed");
        assertThat(job.get("message").asText())
                .contains("recordings.csv, row 6", "labels.csv, row 16", "data/S2_hip.csv");
        assertThat(job.get("problems")).hasSize(3);
        long study = started.get("study").asLong();
        assertThat(owner.api().get("/api/studies/" + study + "/subjects")).isEmpty();
        assertThat(sql.number("select count(*) from recording where study_id = ?", study))
                .isZero();
        assertThat(owner.api()
                        .send("POST", "/api/studies/" + study + "/runs", Map.of())
                        .statusCode())
                .isEqualTo(409);
    }

    @Test
    void theServerAndTheCommandGiveTheSameFigures(@TempDir Path temp) throws IOException {
        Person owner = person();
        byte[] zip = SimulatedFolder.of(3, 15).zip();

        long run = owner.api().run(owner.api().importStudy(zip), Map.of("settings", Map.of("seed", 5)));

        try (FolderStudy folder = FolderStudy.load(Files.write(temp.resolve("study.zip"), zip), Progress.NONE)) {
            List<Result> direct = Evaluator.run(
                    folder.data(), new RunSpec("auto", List.of(), "loso", Map.of("seed", "5")), Progress.NONE);
            JsonNode report = owner.api().get("/api/runs/" + run + "/report");
            assertThat(report)
                    .isEqualTo(Json.read(
                            Json.write(ContractReport.of(
                                    direct.stream().map(ScoredResult::of).toList())),
                            JsonNode.class));
            assertThat(report.at("/results/2/placements").toString()).isEqualTo("[\"hip\",\"wrist\"]");
            assertThat(report.at("/results/2/scoredSeconds").asDouble()).isCloseTo(3 * 7 * 15, within(0.5));
        }
    }

    @Test
    void servesTheSignalThatWentIn() {
        Person owner = person();
        long study = owner.api()
                .importStudy(SimulatedFolder.of(1, 10)
                        .with(
                                "data/S1_hip.csv",
                                "x,y,z\n" + "0,1,0\n".repeat(500) + "0.5,1,0\n" + "0,1,0\n".repeat(500))
                        .zip());
        String route = "/api/studies/" + study + "/subjects/S1/signal?placement=hip";

        JsonNode whole = owner.api().get(route + "&points=4");
        JsonNode close = owner.api().get(route + "&from=2025-03-03T10:00:20&to=2025-03-03T10:00:20.1%2B01:00");

        assertThat(whole.at("/channels/x/max")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .max())
                .hasValue(0.5);
        assertThat(close.get("singleSamples").asBoolean()).isTrue();
        assertThat(close.at("/times/0").asText()).isEqualTo("2025-03-03T10:00:20+01:00");
        assertThat(close.at("/channels/x/min/0").asDouble()).isEqualTo(0.5);
    }

    @Test
    void aRunThatCannotWorkIsRefusedWithTheReason() {
        Person owner = person();
        String runs = "/api/studies/" + smallStudy(owner, 1) + "/runs";

        HttpResponse<byte[]> alone = owner.api().send("POST", runs, Map.of("validation", "loso"));
        HttpResponse<byte[]> misspelt = owner.api().send("POST", runs, Map.of("placements", "hip"));

        assertThat(alone.statusCode()).isEqualTo(400);
        assertThat(alone.headers().firstValue("Content-Type")).get().asString().startsWith("application/problem+json");
        assertThat(TestApi.text(alone)).containsIgnoringCase("subject");
        assertThat(misspelt.statusCode()).isEqualTo(400);
        assertThat(TestApi.text(misspelt)).contains("at placements");
        assertThat(owner.api().get(runs)).isEmpty();
    }

    @Test
    void importsTheRealStudyWithGps() throws IOException {
        Person owner = person();
        long study = owner.api()
                .importStudy(SimulatedFolder.read(SharedData.path("studies/transport"))
                        .zip());

        JsonNode workspace = owner.api().get("/api/subjects/" + owner.api().subjectId(study, 0) + "/workspace");

        assertThat(workspace.get("tracks").findValuesAsText("kind")).containsExactly("ACCELERATION", "GPS");
        assertThat(workspace.at("/references/0/bouts")).hasSize(3);
    }
}
