package org.boutline.e2e;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.boutline.SimulatedFolder;
import org.junit.jupiter.api.Test;

/** Enter, Escape, Back and links, in dialogs and on pages with forms. */
class UnsavedWorkIT {
    private static final String QUESTION = "Discard your changes?";

    private final Installation lab = LabServer.get();
    private final long study = lab.admin().importStudy(SimulatedFolder.of(1, 1).zip());

    @Test
    void nothingTypedIsLostWithoutAQuestion() {
        try (Visitor visitor = new Visitor(lab).signIn("admin")) {
            visitor.go("studies/" + study + "/team").follow("Subjects");
            backClosesADialogAndEscapeAsks(visitor);
            enterSubmitsWhatIsBeingTyped(visitor);
            enterDeletesOnlyWhatIsConfirmedByTyping(visitor);
            back(visitor);
            assertThat(visitor.page.locator("h1")).hasText("Team");
            settingsAskUntilSaved(visitor);
            anImportAsks(visitor);
            theSkipLinkLeadsToTheHeading(visitor);
        }
    }

    private void backClosesADialogAndEscapeAsks(Visitor visitor) {
        back(visitor.click("Enrol a subject").sees("New custom field"));
        seesNoDialog(visitor);
        visitor.click("Enrol a subject").sees("New custom field");
        type(visitor, "Code", "P7").keys("Escape").sees(QUESTION).click("Keep editing");
        back(visitor).sees(QUESTION).click("Keep editing");
        assertThat(visitor.field("Code")).hasValue("P7");
        back(visitor).sees(QUESTION).click("Discard changes");
        seesNoDialog(visitor);
        visitor.click("Enrol a subject").fill("Code", "P7").fill("Age", "30").fill("Height (cm)", "170");
        seesNoDialog(visitor.click("Cancel").sees(QUESTION).click("Discard changes"));
        assertThat(visitor.page.locator("h1")).hasText("Subjects");
    }

    private void enterSubmitsWhatIsBeingTyped(Visitor visitor) {
        visitor.click("Enrol a subject").fill("Code", "P7");
        type(visitor, "Weight (kg)", "heavy").keys("Enter").sees("cannot be “heavy”");
        seesNoDialog(type(visitor, "Weight (kg)", "72,5").keys("Enter", "Enter"));
        assertThat(lab.query("select weight_kg from subject where code = 'P7' and study_id = " + study))
                .containsExactly("72.5");
    }

    private void enterDeletesOnlyWhatIsConfirmedByTyping(Visitor visitor) {
        visitor.press(visitor.page.getByLabel("Actions").first()).menu("Withdraw and erase");
        seesNoDialog(type(visitor, "Type P7 to confirm", "P7").keys("Enter"));
        assertThat(lab.query("select code from subject where study_id = " + study))
                .containsExactly("S1");
    }

    private void settingsAskUntilSaved(Visitor visitor) {
        type(visitor.follow("Settings").sees("Save settings"), "Credit", "Simulated for a test");
        assertThat(warnsOfClosing(visitor)).isTrue();
        visitor.follow("Jobs").sees(QUESTION).click("Keep editing");
        back(visitor).sees(QUESTION).click("Keep editing");
        visitor.click("Add a placement").sees("New placement");
        seesNoDialog(type(visitor, "Name", "left ear").keys("Enter"));
        visitor.sees("left ear").click("Save settings").sees("Saved");
        assertThat(lab.query("select credit from study where id = " + study)).containsExactly("Simulated for a test");
        assertThat(warnsOfClosing(visitor)).isFalse();
        back(type(visitor, "Credit", "Not kept")).sees(QUESTION).click("Discard changes");
        assertThat(visitor.page.locator("h1")).hasText("Team");
    }

    private void anImportAsks(Visitor visitor) {
        visitor.go("studies/" + study + "/imports?kind=subjects")
                .drop(Map.of("subjects.csv", "subject,age\nP8,40".getBytes(UTF_8)))
                .sees("What will change")
                .follow("Jobs")
                .sees(QUESTION)
                .click("Discard changes");
        assertThat(visitor.page.locator("h1")).hasText("Jobs");
    }

    private static void theSkipLinkLeadsToTheHeading(Visitor visitor) {
        visitor.page.locator("a.skip").press("Enter");
        assertThat(visitor.page.locator("h1")).isFocused();
    }

    /** Leaves the cursor in the field, so the server has not heard of the text. */
    private static Visitor type(Visitor visitor, String label, String text) {
        visitor.field(label).fill(text);
        return visitor;
    }

    private static Visitor back(Visitor visitor) {
        visitor.page.evaluate("history.back()");
        return visitor;
    }

    private static void seesNoDialog(Visitor visitor) {
        assertThat(visitor.page.locator("vaadin-dialog, dialog")).hasCount(0);
    }

    private static boolean warnsOfClosing(Visitor visitor) {
        return (boolean) visitor.page.evaluate("!dispatchEvent(new Event('beforeunload', {cancelable: true}))");
    }
}
