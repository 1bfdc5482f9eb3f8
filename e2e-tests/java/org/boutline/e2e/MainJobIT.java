package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.SharedData;
import org.boutline.server.database.DatabaseAddress;
import org.boutline.server.database.EmbeddedDatabase;
import org.junit.jupiter.api.Test;

/** From the first start to a report on a real study, and on to one of its errors. */
class MainJobIT {
    @Test
    void importTrainReadAndRestart() throws IOException {
        byte[] dsads = SimulatedFolder.read(SharedData.path("studies/dsads")).zip();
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

            pi.signIn("admin").sees("No studies yet").click("Import a study").drop(Map.of("dsads.zip", dsads));
            pi.sees("Altun, Barshan")
                    .sees("100% labelled")
                    .follow("Runs and reports")
                    .click("New run");
            pi.press(pi.page.getByLabel("Each alone, and all together"))
                    .click("Start the run")
                    .sees("Cancel");
            pi.page.locator("[data-result]").first().waitFor(new Locator.WaitForOptions().setTimeout(300_000));

            JsonNode result = server.admin().get("/api/runs/1/report").at("/results/0");
            assertThat(result.get("placements").toString()).isEqualTo("[\"torso\"]");
            assertThat(result.get("scoredSeconds").asDouble())
                    .isCloseTo(8 * 19 * 300, org.assertj.core.api.Assertions.within(8.0));
            pi.sees(String.format(Locale.ROOT, "%.3f", result.get("macroF1").asDouble()));
            assertThat(pi.page.locator("[data-result]").count()).isEqualTo(19);
            String report = pi.page.url();

            pi.press(pi.page.locator("[data-result][data-activity='7']")).sees("elevator-moving: ");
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
}
