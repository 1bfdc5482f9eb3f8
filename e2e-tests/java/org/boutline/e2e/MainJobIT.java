package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.TestApi;
import org.boutline.core.SharedData;
import org.boutline.server.Folders;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** From the first start to a report on a real study's loose files in at most 25 actions, and on to one of its errors. */
class MainJobIT {
    private static final double PATIENCE_MS = 300_000;
    private static final Locator.WaitForOptions PATIENTLY = new Locator.WaitForOptions().setTimeout(PATIENCE_MS);

    @Test
    @Timeout(value = 12, unit = TimeUnit.MINUTES)
    void importTrainReadAndRestart() throws IOException {
        Path dsads = SharedData.path("studies/dsads");
        byte[] subjects = workbook(dsads.resolve("subjects.csv"));
        byte[] labels = workbook(dsads.resolve("labels.csv"));
        List<Path> recordings =
                Folders.files(dsads.resolve("data")).values().stream().sorted().toList();
        try (Installation server =
                        new Installation().with("BOUTLINE_ADMIN_PASSWORD", "").serve();
                Visitor pi = new Visitor(server)) {
            String link = Pattern.compile("welcome/\\w+")
                    .matcher(server.log())
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group();
            pi.open(link)
                    .fill("New password", Installation.PASSWORD)
                    .click("Set the password")
                    .sees("All set");
            pi.open(link).sees("This link no longer works");

            pi.signIn("admin").sees("No studies yet");
            int actions = pi.actionsIn(() -> {
                pi.click("New study")
                        .fill("Name", "Daily and Sports Activities")
                        .click("Create");
                importTable(pi.follow("Subjects").click("Import a spreadsheet"), "subjects.xlsx", subjects)
                        .sees("8 subjects added");
                importTable(pi.follow("Label sets").click("Import labels"), "labels.xlsx", labels)
                        .sees("152 bouts added");
                takeIn(pi.follow("Recordings"), recordings);
                runOnOnePlacement(pi.follow("Runs and reports"));
            });
            assertThat(actions).as("actions, of which 25 are allowed").isEqualTo(24);

            JsonNode result = server.admin().get("/api/runs/1/report").at("/results/0");
            assertThat(result.get("placements").toString()).isEqualTo("[\"left-arm\"]");
            assertThat(result.get("scoredSeconds").asDouble())
                    .isCloseTo(8 * 19 * 300, org.assertj.core.api.Assertions.within(8.0));
            pi.sees(String.format(Locale.ROOT, "%.3f", result.get("macroF1").asDouble()));
            assertThat(pi.page.locator("[data-result]").count()).isEqualTo(19);
            String report = pi.page.url();

            int elevator = result.get("activities")
                    .propertyStream()
                    .map(Map.Entry::getKey)
                    .toList()
                    .indexOf("elevator-moving");
            pi.press(pi.page.locator("[data-result][data-activity='" + elevator + "']"))
                    .sees("elevator-moving: ");
            pi.press(pi.page.locator("vaadin-dialog vaadin-grid vaadin-button").first())
                    .seesTimeline()
                    .sees("truth and prediction")
                    .sees("Selected: ");
            assertThat(pi.page.evaluate("""
                    () => { const { data, selection, scheme } = document.querySelector('bout-workspace').session;
                      const at = (bouts) => bouts.find((bout) => bout.startUs <= selection.startUs && selection.startUs < bout.endUs);
                      return [scheme.label(at(data.references[0].bouts).label).name, at(data.predictions[0].bouts).activity]; }"""))
                    .asInstanceOf(org.assertj.core.api.InstanceOfAssertFactories.LIST)
                    .containsOnlyOnce("elevator-moving")
                    .startsWith("elevator-moving");

            pi.open("studies/1").sees("100% labelled");

            DatabaseAddress database = EmbeddedDatabase.running(server.data()).orElseThrow();
            assertThat(server.query("show fsync")).containsExactly("on");
            assertThatThrownBy(() -> new DatabaseAddress(database.jdbcUrl(), "postgres", "postgres").connect())
                    .hasMessageContaining("password");
            server.stop();
            assertThat(EmbeddedDatabase.running(server.data())).isEmpty();
            server.serve();

            pi.open(report)
                    .sees(String.format(
                            Locale.ROOT, "%.3f", result.get("macroF1").asDouble()));
            assertThat(server.log())
                    .doesNotContain(Installation.PASSWORD, server.data().sessionKey(), database.password(), "ERROR");
            TestApi sameCookie = new TestApi(
                    server.base(),
                    Map.of(
                            "Cookie",
                            pi.page.context().cookies().stream()
                                    .map(cookie -> cookie.name + "=" + cookie.value)
                                    .collect(Collectors.joining("; "))));
            assertThat(sameCookie.status("/api/studies")).isEqualTo(200);
            pi.menu("admin", "Sign out").sees("Forgot your password?");
            assertThat(sameCookie.status("/api/studies")).isEqualTo(401);
        }
    }

    private static Visitor importTable(Visitor pi, String name, byte[] workbook) {
        return pi.drop(Map.of(name, workbook)).click("Import");
    }

    private static void takeIn(Visitor pi, List<Path> recordings) {
        pi.drop(recordings)
                .page
                .getByText("40 files. The table has no dates and times.")
                .waitFor(PATIENTLY);
        pi.click("Describe them")
                .fill("Samples per second", "25")
                .choose("The recording started", "At the subject's first label")
                .click("Read them");
        pi.page
                .getByText(Pattern.compile("files? (to check|read without trouble)"))
                .first()
                .waitFor(PATIENTLY);
        pi.page
                .getByText("being read")
                .first()
                .waitFor(new Locator.WaitForOptions()
                        .setState(WaitForSelectorState.HIDDEN)
                        .setTimeout(PATIENCE_MS));
        pi.snap("forty-files").click("Confirm").click("Go ahead").sees("Confirmed 40 recordings");
    }

    /** All five and their combination would save a click, and take minutes. */
    private static void runOnOnePlacement(Visitor pi) {
        pi.click("New run")
                .press(pi.page.getByLabel("Each alone, and all together"))
                .click("Start the run")
                .sees("Cancel");
        pi.page.locator("[data-result]").first().waitFor(PATIENTLY);
    }

    /** The table as a spreadsheet program would save it, with its times in date cells. */
    private static byte[] workbook(Path table) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(file, "Tests", null)) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            List<String> rows = Files.readAllLines(table);
            for (int row = 0; row < rows.size(); row++) {
                String[] cells = rows.get(row).split(",", -1);
                for (int column = 0; column < cells.length; column++) {
                    if (cells[column].matches("\\d{4}-.+T.+")) {
                        sheet.value(row, column, LocalDateTime.parse(cells[column]));
                        sheet.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
                    } else {
                        sheet.value(row, column, cells[column]);
                    }
                }
            }
        }
        return file.toByteArray();
    }
}
