package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.e2e.DemoServer.SERVER;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class PaperTaskIT {
    @Test
    void aPresetRunsThePapersTaskAndTheReportSaysWhichFormRan() {
        try (Visitor pi = new Visitor(SERVER).signIn("admin")) {
            pi.open(DemoServer.STUDY + "/runs/new")
                    .choose("Methods", "Kernel discriminants")
                    .keys("Escape")
                    .choose("Methods", "Automatic")
                    .keys("Escape");
            pi.click("Use its paper's task")
                    .sees("None was found for upstairs, downstairs, vacuuming")
                    .snap("paper-task");
            pi.press(pi.page.getByLabel("Each alone, and all together")).click("Start the run");
            SERVER.awaitIdle();
            pi.sees("Its mean recall, the measure that this run asked for")
                    .sees("Recall by activity")
                    .snap("paper-task-report");

            String run = "/api/runs/" + SERVER.number("select max(id) from run");
            JsonNode result = SERVER.admin().get(run + "/report").at("/results/0");
            assertThat(result.get("validation").asText()).isEqualTo("subject-folds");
            assertThat(result.get("activities").fieldNames())
                    .toIterable()
                    .containsExactlyInAnyOrder("resting", "walking", "running", "cycling");
            assertThat(new String(SERVER.admin().bytes(run + "/report.html"), StandardCharsets.UTF_8))
                    .contains("improved form, which departs from the source in that the features are whitened");
        }
    }
}
