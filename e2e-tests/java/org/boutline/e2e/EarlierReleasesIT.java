package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Collection;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.server.Folders;
import org.boutline.server.Secrets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every database in e2e-tests/databases, each made by a release, must open whole in this one. */
class EarlierReleasesIT {
    static Collection<Path> databases() {
        return Folders.files(Path.of("e2e-tests", "databases")).values();
    }

    @ParameterizedTest
    @MethodSource("databases")
    void opensWhole(Path backup) throws Exception {
        try (Installation lab = Installation.brief()) {
            assertThat(lab.run("restore", backup.toAbsolutePath().toString()).exitCode())
                    .isZero();
            TestApi api = lab.serve().admin();

            JsonNode workspace = api.get("/api/subjects/1/workspace");
            assertThat(workspace.get("references").findValuesAsText("name"))
                    .containsExactly("Simulated A", "Simulated B", "Imported");
            assertThat(workspace.get("predictions")).hasSize(2);
            assertThat(api.bytes("/api/images/" + workspace.at("/images/ids/0").asLong()))
                    .startsWith(0xFF, 0xD8);
            assertThat(api.get("/api/studies/1/subjects/S1/signal?placement=hip&points=7")
                            .at("/channels/y/max"))
                    .hasSize(7)
                    .noneMatch(JsonNode::isNull);
            assertThat(Secrets.newDigest().digest(api.bytes("/api/recordings/1/original")))
                    .asHexString()
                    .isEqualToIgnoringCase(lab.query("select sha256 from recording where id = 1")
                            .getFirst());
            assertThat(api.get("/api/runs/1/report")
                            .at("/results/0/scoredSeconds")
                            .asDouble())
                    .isPositive();
            assertThat(api.get("/api/runs/1/report")
                            .at("/results/0/byBoundary/near/seconds")
                            .asDouble())
                    .isPositive();
            assertThat(api.status("/api/runs/1/report.html")).isEqualTo(200);
            assertThat(api.get("/api/studies/1/agreement").get("pairs")).hasSize(1);
            assertThat(SimulatedFolder.unzip(api.bytes("/api/studies/1/tables/days"))
                            .text("days.csv"))
                    .contains("S1");
            api.importStudy(api.bytes("/api/studies/1/export"));

            // The stored model and the run's stored inputs must still work, not only show.
            lab.query("delete from model_output");
            try (Visitor visitor = new Visitor(lab).signIn("admin")) {
                visitor.open("studies/1/model").click("Apply to all subjects");
                visitor.open("studies/1/visits/1")
                        .sees("Sync tap")
                        .open("studies/1/quality/1")
                        .sees("Calibration")
                        .click("Look for a gyroscope");
                visitor.open("studies/1/runs/1")
                        .sees("whose figures may differ")
                        .snap("earlier-run")
                        .menu("Run again", "On the same labels and recordings")
                        .sees("Run 2");
            }
            lab.awaitIdle();
            assertThat(lab.query("select message from job where state = 'FAILED'"))
                    .isEmpty();
            assertThat(lab.query("select message from job where message like '%gyroscope%'"))
                    .singleElement()
                    .asString()
                    .startsWith("Found no readable gyroscope");
            assertThat(lab.number("select count(*) from model_output")).isEqualTo(2);
        }
    }
}
