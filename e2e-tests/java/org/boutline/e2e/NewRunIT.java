package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.boutline.SimulatedFolder;
import org.junit.jupiter.api.Test;

class NewRunIT {
    private static final Installation SERVER = LabServer.get();

    /** Whoever sits is also in a car, by a layer of its own. */
    private static SimulatedFolder layered() {
        SimulatedFolder folder = SimulatedFolder.of(3, 30);
        return folder.with(
                "labels.csv",
                folder.text("labels.csv")
                        .lines()
                        .map(row -> row.startsWith("subject")
                                ? row + ",layer"
                                : row + ",posture"
                                        + (row.endsWith("sitting")
                                                ? "\n" + row.replace("sitting", "car,behaviour")
                                                : ""))
                        .collect(Collectors.joining("\n")));
    }

    private static SimulatedFolder german() {
        SimulatedFolder folder = SimulatedFolder.of(3, 20);
        return folder.with(
                "labels.csv",
                folder.text("labels.csv")
                        .replace("lying", "liegen")
                        .replace("sitting", "sitzen")
                        .replace("standing", "stehen")
                        .replace("walking", "gehen")
                        .replace("running", "laufen")
                        .replace("cycling", "radeln"));
    }

    private static Visitor preset(Visitor pi, SimulatedFolder study, String method) {
        return pi.open("studies/" + SERVER.admin().importStudy(study.zip()) + "/runs/new")
                .choose("Methods", method)
                .keys("Escape")
                .choose("Methods", "Automatic")
                .keys("Escape")
                .click("Use its paper's task");
    }

    @Test
    void aLargeStudyIsOfferedGroupsAndTheEstimateFollowsTheForm() {
        long study = SERVER.admin().importStudy(SimulatedFolder.of(50, 4).zip());
        try (Visitor pi = new Visitor(SERVER).signIn("admin")) {
            pi.open("studies/" + study + "/runs/new")
                    .sees("to train 150 models on 1 worker. That is a rough estimate")
                    .sees("about 40 subjects instead of 49")
                    .snap("large-study")
                    .click("Test in groups")
                    .sees("to train 15 models")
                    .fill("Groups", "1")
                    .sees("No estimate yet")
                    .snap("no-estimate")
                    .fill("Groups", "2")
                    .sees("to train 6 models")
                    .click("Start the run")
                    .sees("Automatic, groups of subjects")
                    .click("Cancel");
        }
    }

    @Test
    void aPresetRunsThePapersTaskAndTheReportSaysWhichFormRan() {
        try (Visitor pi = new Visitor(SERVER).signIn("admin")) {
            preset(pi, layered(), "Kernel discriminants")
                    .sees("None was found for upstairs, downstairs, vacuuming")
                    .sees("choose the form “As published”")
                    .snap("paper-task");
            pi.click("Start the run");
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

    @Test
    void namesInAnotherLanguageStillGetTheValidationAndMeasure() {
        try (Visitor pi = new Visitor(SERVER).signIn("admin")) {
            preset(pi, german(), "Kernel discriminants")
                    .sees("by their English names")
                    .sees("How many groups")
                    .snap("paper-task-german");
        }
    }

    @Test
    void theCommandTakesClassesThatAreGivenInPlaceOfThePapers() throws Exception {
        Path zip = Files.write(SERVER.scratch("german.zip"), german().zip());

        Installation.Outcome outcome = SERVER.run(
                "evaluate",
                zip.toString(),
                "--method",
                "kernel-discriminant",
                "--placements",
                "hip",
                "--paper-task",
                "--validation",
                "loso",
                "--set",
                "mapping=ruhe: liegen, sitzen, stehen");

        assertThat(outcome.out()).as(outcome.err()).contains("ruhe", "gehen", "mean recall");
    }
}
