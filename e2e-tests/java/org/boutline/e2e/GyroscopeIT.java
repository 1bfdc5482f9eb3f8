package org.boutline.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.format.TurningDevice;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.junit.jupiter.api.Test;

/** A simulated gyroscope from its upload to the timeline, and made-up predictions with unfamiliar time. */
class GyroscopeIT {
    private static final String ROW_TITLES =
            "() => document.querySelector('bout-workspace').pointer.rows.map((row) => row.title.trim()).join('|')";

    private final Installation lab = LabServer.get();
    private final TestApi api = lab.admin();

    @Test
    void aTableIsDescribedConfirmedOnceAndDrawn() {
        long study = api.importStudy(SimulatedFolder.of(1, 10).zip());
        String pages = "studies/" + study;
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.open(pages + "/recordings")
                    .drop(Map.of(
                            "S1_wrist_both.csv",
                                    TurningDevice.both("time,A,B,C,P,Q,R", Math.PI / 180)
                                            .getBytes(UTF_8),
                            "S1_hip_acceleration.csv",
                                    TurningDevice.accelerationAlone().getBytes(UTF_8),
                            "S1_hip_turning.csv",
                                    TurningDevice.gyroscopeAlone("time,gx (dps),gy (dps),gz (dps)", 1)
                                            .getBytes(UTF_8)))
                    .click("Name the columns");
            Map.of("x", "A", "y", "B", "z", "C", "gyroscope x", "P", "gyroscope y", "Q", "gyroscope z", "R")
                    .forEach((axis, column) -> visitor.choose("Column of " + axis, column));
            visitor.choose("Units of the gyroscope", "rad/s").snap("gyroscope-form");
            visitor.click("Read it").sees("with gyroscope").sees("Gyroscope, 50");
            lab.awaitIdle();
            visitor.open(pages + "/recordings")
                    .snap("gyroscope-inbox")
                    .click("Confirm")
                    .sees("Confirmed 3 recordings");

            visitor.follow("S1_hip_turning.csv")
                    .sees("the same device's acceleration")
                    .snap("gyroscope-file");
            visitor.open(pages + "/recordings")
                    .follow("S1_wrist_both.csv")
                    .sees("°/s about x, y and z")
                    .snap("gyroscope-recording");
            visitor.follow("Show on the timeline").seesTimeline().snap("gyroscope-timeline");

            assertThat(visitor.page.evaluate(ROW_TITLES)).isEqualTo("hip|Gyroscope, hip|wrist|Gyroscope, wrist");
        }
    }

    @Test
    void inspectDescribesTheGyroscopeBesideTheAcceleration() throws Exception {
        Path file =
                Files.writeString(lab.scratch("both.csv"), TurningDevice.both("time,ax,ay,az,gx,gy,gz", Math.PI / 180));

        JsonNode found = Json.MAPPER.readTree(
                lab.run("inspect", file.toString(), "--json").out());

        assertThat(found.get("kind").asText()).isEqualTo("acceleration");
        assertThat(found.at("/gyroscope/mean/2").asDouble()).isBetween(1.999, 2.001);
        assertThat(lab.run("inspect", file.toString()).out())
                .contains("Gyroscope    1000 samples at 50.0 Hz", "read as rad/s");
    }

    @Test
    void evaluateSaysWhatWasLeftOutAndThatThereWasNoGyroscopeToCompare() throws Exception {
        SimulatedFolder folder = SimulatedFolder.of(3, 10);
        folder.with("labels.csv", folder.text("labels.csv").replaceAll("(?m)^S3,.*\\R?", ""));
        Path zip = Files.write(lab.scratch("plain.zip"), folder.zip());

        Installation.Outcome outcome =
                lab.run("evaluate", zip.toString(), "--placements", "hip", "--set", "gyroscope=true,false");

        assertThat(outcome.err())
                .containsPattern("Note: .*S3")
                .contains("made no difference at all at hip")
                .doesNotContain("charts");
    }

    @Test
    void unfamiliarTimeIsMarkedUnderThePredictions() {
        long study = api.importStudy(SimulatedFolder.of(2, 15).zip());
        long subject = api.subjectId(study, 0);
        long run = api.run(study, Map.of("placements", List.of(List.of("hip"))));
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.open("studies/" + study + "/runs/" + run)
                    .click("Use as the study's model")
                    .click("Train and apply");
            lab.awaitIdle();
            List<PredictedBout> madeUp = List.of(
                    new PredictedBout(us(0), us(40), "sitting", 0.9, List.of()),
                    new PredictedBout(us(40), us(100), "walking", 0.6, List.of(new Interval(us(45), us(75)))));
            lab.query("update model_output set bouts = '" + Json.write(madeUp) + "' where subject_id = " + subject);

            visitor.open("studies/" + study + "/subjects/" + subject + "?for=look")
                    .seesTimeline()
                    .snap("unfamiliar");

            assertThat(visitor.page.evaluate(ROW_TITLES)).asString().contains("Model suggests|unlike training|");
            assertThat(hover(visitor, "unlike training", us(60)))
                    .hasAttribute("title", Pattern.compile("^Unlike anything in training, 30"));
            assertThat(hover(visitor, "Model suggests", us(60)))
                    .hasAttribute("title", Pattern.compile("^walking 60%.*\\nUnlike anything in training$"));
            assertThat(hover(visitor, "Model suggests", us(90)))
                    .hasAttribute("title", Pattern.compile("^walking 60%.*$"));
        }
    }

    private static Locator hover(Visitor visitor, String row, long atUs) {
        List<?> place = (List<?>) visitor.page.evaluate("""
                ([title, us]) => {
                  const { pointer, session } = document.querySelector('bout-workspace');
                  return [150 + session.view.x(us), pointer.rows.find((row) => row.title.trim() === title).top + 10];
                }""", List.of(row, (double) atUs));
        Locator canvas = visitor.page.locator("canvas.timeline");
        canvas.hover(new Locator.HoverOptions()
                .setPosition(((Number) place.getFirst()).doubleValue(), ((Number) place.getLast()).doubleValue()));
        return canvas;
    }

    private static long us(int second) {
        return SimulatedFolder.START_US + second * Micros.SECOND;
    }
}
