package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.server.Folders;
import org.boutline.server.Json;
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

            assertAnswersAsItsReleaseDid(api, backup);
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
                    .isEqualToIgnoringCase(lab.query(
                                    "select sha256 from stored_file where id = (select file_id from recording where id = 1)")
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
                        .sees("Calibration");
                visitor.open("studies/1/runs/1")
                        .sees("whose figures may differ")
                        .snap("earlier-run")
                        .menu("Run again", "On the same labels and recordings")
                        .sees("Run 3");
                readAgainAndDelete(lab, visitor);
            }
            lab.awaitIdle();
            assertThat(lab.query("select message from job where state = 'FAILED'"))
                    .isEmpty();
            assertThat(lab.number("select count(*) from model_output where model_id = 1"))
                    .isEqualTo(2);
        }
    }

    /** The second study has a gyroscope that was passed over, and a table whose stated units are wrong. */
    private static void readAgainAndDelete(Installation lab, Visitor visitor) {
        String corrections = "select clock || axis_fix from recording where study_id = 2 order by id";
        List<String> before = lab.query(corrections);
        visitor.open("studies/2")
                .sees("may have misread 10 recordings")
                .follow("See Recordings")
                .snap("earlier-unchecked")
                .click("Check now");
        visitor.sees("It has a gyroscope.").sees("It is refused.");
        visitor.click("Try again")
                .sees("It reads downloads of")
                .page
                .getByText("Confirmed recordings")
                .scrollIntoViewIfNeeded();
        visitor.snap("read-again");
        visitor.click("Read 1 recording again").click("Read again").sees("with gyroscope");
        assertThat(lab.query(corrections)).isEqualTo(before);
        visitor.follow("thigh.csv").sees("In use").sees("An earlier release");
        visitor.page.getByText("In use").scrollIntoViewIfNeeded();
        visitor.snap("readings").open("studies/2/recordings");
        visitor.press(visitor.page.getByLabel("Actions").last())
                .menu("Delete")
                .sees("30 s of its time is labelled")
                .snap("delete-recording");
        visitor.click("Delete for good").open("studies/2/audit").sees("of S2, acceleration at ankle");
    }

    /** e2e-tests/answers has what the release itself answered, by route. Fields and warnings may have been added since. */
    private static void assertAnswersAsItsReleaseDid(TestApi api, Path backup) throws IOException {
        Path answers =
                Path.of("e2e-tests", "answers", backup.getFileName().toString().replace(".zip", ".json"));
        List<String> changes = new ArrayList<>();
        Json.MAPPER
                .readTree(answers.toFile())
                .properties()
                .forEach(
                        answer -> compare(answer.getKey() + " ", answer.getValue(), api.get(answer.getKey()), changes));
        assertThat(changes).isEmpty();
    }

    private static void compare(String place, JsonNode was, JsonNode now, List<String> changes) {
        if (was.isObject()) {
            was.properties()
                    .forEach(field ->
                            compare(place + "/" + field.getKey(), field.getValue(), now.path(field.getKey()), changes));
        } else if (place.endsWith("/warnings")) {
            assertThat(now.valueStream().toList())
                    .as(place)
                    .containsAll(was.valueStream().toList());
        } else if (was.isArray() && was.size() == now.size()) {
            for (int i = 0; i < was.size(); i++) {
                compare(place + "/" + i, was.get(i), now.path(i), changes);
            }
        } else if (!was.equals(now)) {
            changes.add(place + " was " + was + ", and is " + now);
        }
    }
}
