package org.boutline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.server.Json;
import org.junit.jupiter.api.Test;

/** What the readers ask and count reaches the person who gave the file. All files here are simulated. */
class ImportsIT {
    private final Installation lab = LabServer.get();

    @Test
    void subjectsArePreviewedImportedAndUndone() {
        long study = lab.admin()
                .importStudy(SimulatedFolder.of(2, 1)
                        .with("subjects.csv", "subject,height_cm,weight_kg\nS1,162,57\nS2,,\n")
                        .zip());
        String heights = "select coalesce(height_cm, 0) from subject where study_id = " + study + " order by id";
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.open("studies/" + study + "/subjects").click("Import a spreadsheet");
            drop(
                            visitor,
                            "Participant ID,Name,Gender,Height,Weight (lbs),Site\nS1,Simulated,F,64,131,North\nS3,Simulated,M,70,172,South")
                    .sees("answer the marked question")
                    .snap("import-question");
            answer(visitor, "\"Height\" is in", "inches").sees("162.6 cm");
            visitor.page.setViewportSize(1366, 1180);
            visitor.snap("import");
            visitor.page.setViewportSize(1366, 768);
            assertThat(lab.query(heights)).containsExactly("162", "0");
            visitor.click("Import").sees("1 subject changed, 1 subject added").snap("import-done");
            assertThat(lab.query(heights)).containsExactly("162.6", "0", "177.8");

            visitor.follow("See the subjects")
                    .sees("North")
                    .snap("subjects")
                    .menu("Remove a custom field", "Site")
                    .click("Remove");
            visitor.follow("Imports")
                    .click("Undo")
                    .snap("import-undo")
                    .click("Undo the import")
                    .sees("Undone");
            assertThat(lab.query(heights)).containsExactly("162", "0");
        }
    }

    @Test
    void labelFilesAreAskedAbout() {
        long study = lab.admin().importStudy(SimulatedFolder.of(1, 10).zip());
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.open("studies/" + study + "/labels").click("Import labels");
            drop(
                            visitor,
                            "subject,date,start,end,activity\nS1,3/12/2025,9:00,9:05,walkng\nS77,3/12/2025,9:05,9:10,walking")
                    .sees("Read month first, it is on 12 March 2025, with a recording for 0 of 2 bouts");
            answer(visitor, "Its dates are", "month first")
                    .sees("S1 meets no recording")
                    .sees("S77 is not enrolled")
                    .sees("Is it a slip for “walking”?")
                    .snap("label-fit");
            drop(visitor, "start,end,activity\n3000,6000,walking").sees("bare numbers");
            answer(visitor, "The numbers count", "rows, samples or frames")
                    .fill("Rows per second", "50")
                    .fill("The video or observation began at, time", "2:30 pm");
            visitor.page.getByLabel("The video or observation began at, date").fill("2025-03-03");
            visitor.keys("Enter");
            answer(visitor, "Subject", "S1")
                    .sees("3 Mar 2025, 14:31 to 14:32")
                    .snap("label-numbers")
                    .click("Import")
                    .sees("1 bout added");
        }
        assertThat(lab.number("select count(*) from upload where name = 'table.csv'"))
                .as("files that were not imported")
                .isZero();
    }

    @Test
    void aZippedStudyIsImportedWithItsCredit() {
        SimulatedFolder folder = SimulatedFolder.of(1, 10).with("study.json", """
                {"name": "Zipped", "timeZone": "UTC", "credit": "Simulated for a test."}""");
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.click("Import a study")
                    .drop(Map.of("study.zip", folder.zip()))
                    .sees("100% labelled")
                    .sees("Simulated for a test.");
        }
    }

    private static Visitor drop(Visitor visitor, String text) {
        return visitor.drop(Map.of("table.csv", text.getBytes(UTF_8)));
    }

    private static Visitor answer(Visitor visitor, String question, String option) {
        visitor.press(visitor.page
                .locator(".question.open", new Page.LocatorOptions().setHasText(question))
                .locator("[part~=toggle-button]"));
        return visitor.press(visitor.page.getByRole(
                AriaRole.OPTION, new Page.GetByRoleOptions().setName(option).setExact(true)));
    }

    @Test
    void inspectTakesHintsAndAccountsForEveryRow() throws Exception {
        Path file = Files.writeString(
                lab.scratch("counts.csv"), "a,b,c\n" + "0,0,256\n".repeat(50) + "0,0,0\n".repeat(75) + "0,0,256\n");

        JsonNode found = Json.MAPPER.readTree(lab.run(
                        "inspect",
                        file.toString(),
                        "--json",
                        "--columns",
                        "a,b,c",
                        "--units",
                        "1/256g",
                        "--rate",
                        "25",
                        "--start",
                        "2024-03-14T10:00+01:00")
                .out());

        assertThat(found.get("zone").asText()).isEqualTo("+01:00");
        assertThat(found.get("samples").asInt()).isEqualTo(51);
        assertThat(found.at("/mean/2").asDouble()).isEqualTo(1);
        assertThat(found.at("/leftOut/0/count").asInt()).isEqualTo(75);
        assertThat(found.at("/gaps/0/from").asText()).isEqualTo("2024-03-14T10:00:02.000");
        assertThat(found.at("/lost/0/seconds").asDouble()).isEqualTo(3);
    }
}
