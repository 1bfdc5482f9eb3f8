package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.boutline.e2e.DemoServer.SERVER;

import com.microsoft.playwright.Mouse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.BoundingBox;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import org.boutline.TestApi;
import org.boutline.server.access.Role;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Labelling on the timeline. Each test is a new coordinator, who starts with an empty set of their own. */
class WorkspaceIT {
    private static final AtomicInteger PEOPLE = new AtomicInteger();

    /** Has a lab session of seven two-minute steps, and no images. */
    private static final String WITHOUT_IMAGES = "SIM8";

    private String person;
    private Visitor visitor;
    private String address;

    private void label(String subject) {
        person = SERVER.addPerson("labeller" + PEOPLE.incrementAndGet(), 1, Role.COORDINATOR);
        address = DemoServer.STUDY + "/subjects/" + DemoServer.subject(subject) + "?for=label";
        visitor = new Visitor(SERVER).signIn(person).open(address).seesTimeline();
    }

    @AfterEach
    void leave() {
        visitor.close();
    }

    /** Each as its label and its whole seconds after the first one's start. */
    private List<String> stored() {
        return SERVER.query("""
                select l.name || ' ' || round((start_us - min(start_us) over ()) / 1e6) || '-' || round((end_us - min(start_us) over ()) / 1e6) || b.comment
                from bout b join label l on l.id = label_id join label_set s on s.id = set_id
                where s.name = '%s' and removed_in is null order by start_us, l.id""".formatted(person));
    }

    private void assertSameAfterReload() {
        String shown = "() => JSON.stringify(document.querySelector('bout-workspace').session.bouts"
                + ".map((bout) => [bout.label, bout.startUs, bout.endUs, bout.origin, bout.comment]))";
        Object before = visitor.seesSaved().page.evaluate(shown);
        assertThat(visitor.open(address).seesTimeline().page.evaluate(shown)).isEqualTo(before);
    }

    private void drag(double fromSeconds, double toSeconds, double y) {
        BoundingBox box = visitor.page.locator("canvas.timeline").boundingBox();
        DoubleUnaryOperator x = seconds -> box.x + 150 + (box.width - 150) * seconds / 840;
        visitor.page.mouse().move(x.applyAsDouble(fromSeconds), box.y + y);
        visitor.page.mouse().down();
        visitor.page.mouse().move(x.applyAsDouble(toSeconds), box.y + y, new Mouse.MoveOptions().setSteps(3));
        visitor.page.mouse().up();
    }

    @Test
    void imagesByKeyboardAlone() {
        label("SIM2");

        visitor.keys("Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowRight", "2", "8")
                .seesSaved();
        assertThat(stored()).containsExactly("sitting 0-180", "eating 0-180");
        visitor.keys("Shift+ArrowRight", "Shift+ArrowRight", "3", "ArrowLeft", "ArrowLeft", "/")
                .seesSaved();
        assertThat(stored()).containsExactly("sitting 0-135", "eating 0-180", "sitting 135-180", "standing 180-270");
        visitor.snap("workspace-both")
                .keys("Delete", "ArrowLeft", "ArrowRight", "[", "Control+z", "Control+y", ";")
                .sees("Comment on standing");
        visitor.page.keyboard().type(" <b>1</b>");
        visitor.keys("Escape").click("Keep editing").keys("Enter");
        visitor.seesSaved();
        assertThat(stored()).containsExactly("sitting 0-135", "eating 0-180", "standing 135-270<b>1</b>");
        visitor.keys("ArrowLeft", "Shift+Digit7")
                .sees("Merge again")
                .keys("Shift+Digit7", ".")
                .sees("Unlabelled for")
                .keys("?")
                .sees("Split the bout at the cursor")
                .snap("workspace-keys")
                .keys("Escape");

        assertSameAfterReload();
        assertThat(stored()).containsExactly("sitting 0-270<b>1</b>", "eating 0-180");
    }

    @Test
    void signalsByMouseWithSnappingSuggestionsAndHistory() {
        label(WITHOUT_IMAGES);

        visitor.click("Snap: off");
        drag(0.5, 237, 300);
        visitor.press(visitor.page.locator("button.label", new Page.LocatorOptions().setHasText("walking")))
                .seesSaved();
        assertThat(stored()).singleElement().asString().matches("walking 0-2(39|40|41)");
        visitor.click("Snap: changes");
        drag(240, 420, 36);
        visitor.seesSaved();
        assertThat(stored()).singleElement().asString().matches("walking 0-4(19|20|21)");
        drag(660, 660, 300);
        visitor.click("Accept suggestion");
        assertSameAfterReload();
        assertThat(SERVER.number(
                        "select count(*) from bout b join label_set s on s.id = set_id where origin = 'SUGGESTION' and name = '"
                                + person + "'"))
                .isEqualTo(1);

        visitor.snap("workspace-signals").click("History").click("Restore").sees("Restored.");

        assertThat(stored()).singleElement().asString().matches("walking 0-2(39|40|41)");
    }

    @Test
    void editsOutliveTheServerAndTheSignIn() {
        label(WITHOUT_IMAGES);
        visitor.keys("Shift+PageDown", "1").seesSaved();

        SERVER.kill();
        visitor.keys("Home", "Shift+ArrowRight", "2", "Shift+ArrowRight", "3").sees("2 edits are kept in this browser");
        Visitor later = visitor.newTab();
        visitor.close();
        visitor = later;
        SERVER.serve("--demo");
        visitor.open(address).seesTimeline().seesSaved();
        assertThat(stored()).containsExactly("sitting 0-17", "standing 17-34", "lying 34-672");

        SERVER.query(
                "delete from credential where account_id = (select id from account where username = '" + person + "')");
        visitor.keys("End", "Shift+ArrowLeft", "4").sees("Your sign-in has ended");
        try (Visitor other = visitor.newTab()) {
            other.signIn(person);
            await().atMost(Duration.ofMinutes(1)).until(() -> stored().size() == 4);
        }

        assertThat(stored()).hasSize(4).last().isEqualTo("walking 823-840");
        assertThat(SERVER.number(
                        "select count(*) from label_change c join account a on a.id = account_id where username = '"
                                + person + "'"))
                .isEqualTo(4);
    }

    @Test
    void twoTabsNeverOverwriteEachOtherSilently() {
        label(WITHOUT_IMAGES);
        try (Visitor second = visitor.newTab()) {
            second.open(address).seesTimeline();
            second.page.route("**/api/subjects/*/sets/**", com.microsoft.playwright.Route::abort);
            second.keys("Shift+ArrowRight", "2").sees("1 edit is kept");
            visitor.keys("Shift+PageDown", "1").seesSaved();

            second.page.unrouteAll();

            second.sees("changed in another tab");
            assertThat(stored()).containsExactly("lying 0-672");
            second.click("1 edit was not saved")
                    .snap("refused-edit")
                    .click("Keep mine")
                    .seesSaved();
            assertThat(stored()).containsExactly("sitting 0-17", "lying 17-672");
        }
    }

    @Test
    void aParticipantDeletesImagesBeforeAnyoneSeesThem() {
        label("SIM4");
        TestApi pi = TestApi.basic(SERVER.base(), SERVER.addPerson("curious", 1, Role.PI), Installation.PASSWORD);
        List<String> images = SERVER.query(
                "select i.id from image i join recording r on r.id = recording_id where not released order by device_us");
        assertThat(visitor.page.locator("image-sheet").count()).isZero();
        assertThat(pi.status("/api/images/" + images.getFirst())).isEqualTo(404);

        visitor.open(DemoServer.STUDY + "/cameras")
                .follow("Review with the participant")
                .sees("1 of " + images.size());
        visitor.keys("ArrowRight", "Shift+ArrowRight")
                .click("Delete these 2 images")
                .click("Delete for good")
                .sees("Deleted 2 images");
        visitor.click("Release the rest to annotators").click("Release").sees("Released");

        assertThat(images.subList(0, 4).stream().map(id -> pi.status("/api/images/" + id)))
                .containsExactly(200, 404, 404, 200);
        assertThat(SERVER.admin().status("/api/images/" + images.get(1) + "/thumbnail"))
                .isEqualTo(404);
        visitor.open(address).seesTimeline().keys("ArrowRight").sees("1 of " + (images.size() - 2));
    }
}
