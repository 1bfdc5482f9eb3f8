package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Times that become ground truth, as a browser takes them: taps, typed times and clocks. */
class TimesIT {
    private static final Installation SERVER = LabServer.get();
    private static TestApi admin;
    private static long study;
    private static long subject;

    @BeforeAll
    static void importAStudy() {
        admin = SERVER.admin();
        study = admin.importStudy(SimulatedFolder.of(1, 10).zip());
        subject = admin.subjectId(study, 0);
    }

    private static long bookAVisit() {
        long protocol = SERVER.number(
                "insert into protocol (study_id, name, trim_seconds, wear_days) values (%d, 'Short', 0, 0) returning id"
                        .formatted(study));
        SERVER.query("""
                insert into protocol_step (protocol_id, position, label_id, instructions, amount, unit, rest_seconds, beep_seconds)
                select %d, row_number() over (order by name), id, 'Keep still, and breathe normally.', 60, 'SECONDS', 30, 0
                from label where study_id = %d and name in ('lying', 'sitting', 'standing')""".formatted(protocol, study));
        return SERVER.number("""
                insert into visit (study_id, subject_id, protocol_id, kind, start_us, end_us, note, done)
                values (%d, %d, %d, 'lab', %d, %d, '', false) returning id""".formatted(
                        study, subject, protocol, SimulatedFolder.START_US, SimulatedFolder.START_US + Micros.HOUR));
    }

    /** The server's time of the press lies between the two that this returns. */
    private static long[] press(Visitor visitor, String name) {
        long before = Micros.of(Instant.now());
        visitor.page.locator("run-sheet button:text-is('" + name + "')").last().click();
        return new long[] {before - Micros.SECOND, Micros.of(Instant.now()) + Micros.SECOND};
    }

    @Test
    void theRunSheetGoesOnOfflineOnATabletWhoseClockIsWrong() {
        long visit = bookAVisit();
        try (Visitor tablet = new Visitor(SERVER)) {
            tablet.page.addInitScript(
                    "{ const now = Date.now; window.fastMs = 3 * 3600e3; Date.now = () => now() + fastMs; }");
            tablet.signIn("admin").open("studies/" + study + "/visits/" + visit).sees("Every tap is saved");
            long[] started = press(tablet, "Start");
            tablet.sees("Every tap is saved").snap("run-sheet");

            tablet.page.context().setOffline(true);
            long[] changed = press(tablet, "Go straight on to sitting");
            tablet.page.evaluate("() => { fastMs -= 3600e3; }");
            long[] synced = press(tablet, "Sync tap");
            tablet.page.getByLabel("Note on lying").click();
            tablet.page.locator("run-sheet textarea").fill("Coughed <b>twice</b>");
            press(tablet, "Save");
            tablet.page.setViewportSize(390, 844);
            tablet.sees("Offline. 4 taps kept on this device").snap("run-sheet-offline-phone");
            press(tablet, "Finish the visit");
            tablet.sees("sitting is still running")
                    .sees("1 step not done: standing")
                    .snap("run-sheet-finish-phone");
            long[] finished = press(tablet, "Finish anyway");
            assertThat(SERVER.number("select count(*) from tap where visit_id = " + visit))
                    .isEqualTo(1);

            // Only the pages come back at first, so that the taps have to outlast a reload.
            tablet.page.route("**/taps", route -> route.abort());
            tablet.page.onDialog(leave -> leave.accept());
            tablet.page.context().setOffline(false);
            tablet.page.waitForRequest("**/taps", () -> {});
            tablet.page.reload();
            tablet.sees("6 taps kept on this device");
            tablet.page.unrouteAll();
            tablet.sees("Every tap is saved").sees("Coughed <b>twice</b>").sees("Visit done");

            List<Long> times = SERVER
                    .query("select unnest(array[start_us, end_us]) from take where not doubtful and visit_id = " + visit
                            + " order by id")
                    .stream()
                    .map(Long::valueOf)
                    .toList();
            List<long[]> bounds = List.of(started, changed, changed, finished, synced, synced);
            assertThat(times)
                    .zipSatisfy(bounds, (time, bound) -> assertThat(time).isBetween(bound[0], bound[1]));
            assertThat(times.get(1)).isEqualTo(times.get(2));

            admin.post(
                    "/api/visits/" + visit + "/taps",
                    Map.of(
                            "id",
                            UUID.randomUUID(),
                            "kind",
                            "START",
                            "activity",
                            "lying",
                            "atUs",
                            Micros.of(Instant.now())));
            press(tablet, "Start now");
            tablet.sees("These taps were not saved")
                    .sees("Another step is still running")
                    .snap("run-sheet-refused-phone");
        }
    }

    private static Visitor saveZone(Visitor coordinator, String typed) {
        coordinator.page.getByLabel("Time zone").first().fill(typed);
        return coordinator.keys("Tab").settle().click("Save settings");
    }

    @Test
    void aTypedTimeIsUnderstoodOrRefusedByName() {
        long visit = bookAVisit();
        String start = "select start_us from visit where id = " + visit;
        try (Visitor coordinator = new Visitor(SERVER).signIn("admin")) {
            coordinator.open("studies/" + study + "/visits/" + visit).menu("More", "Edit the visit");
            coordinator.fill("Starts, time", "half two").click("Save").sees("“Starts” cannot be “half two”");
            coordinator
                    .fill("Starts, time", "2:30")
                    .fill("Starts, date", "04-03-25")
                    .click("Save");
            coordinator.sees("The date in “Starts” cannot be understood");
            coordinator.fill("Starts, date", "2025-03-30").click("Save").sees("does not exist in Europe/");
            coordinator
                    .fill("Starts, date", "2025-10-26")
                    .click("Save")
                    .sees("comes twice")
                    .snap("time-twice");
            coordinator.press(
                    coordinator.page.locator(".time-input vaadin-select").first());
            coordinator.press(coordinator
                    .page
                    .getByText("After the clocks went back")
                    .filter(new Locator.FilterOptions().setVisible(true)));
            coordinator.click("Save");
            assertThat(SERVER.number(start)).isEqualTo(Micros.of(Instant.parse("2025-10-26T01:30:00Z")));

            coordinator
                    .menu("More", "Edit the visit")
                    .fill("Starts, time", "2:30 pm")
                    .click("Save");
            assertThat(SERVER.number(start)).isEqualTo(Micros.of(Instant.parse("2025-10-26T13:30:00Z")));
            assertThat(SERVER.number("select end_us - start_us from visit where id = " + visit))
                    .isEqualTo(Micros.HOUR);

            coordinator.open("studies/" + study + "/settings");
            saveZone(coordinator, "Berlim").sees("Fill in “Time zone”");
            saveZone(coordinator, "paris").sees("Saved");
            assertThat(SERVER.query("select time_zone from study where id = " + study))
                    .containsExactly("Europe/Paris");
        }
    }

    @Test
    void aCamerasClockIsCheckedAndTakesItsLabelsThereAndBack() throws IOException {
        long upload = admin.upload("camera.zip", SimulatedFolder.camera(3).zip());
        admin.post("/api/subjects/" + subject + "/cameras", Map.of("uploads", List.of(upload)));
        SERVER.awaitIdle();
        long camera = SERVER.number("select id from recording where kind = 'IMAGES' and study_id = " + study);
        long set = admin.get("/api/subjects/" + subject + "/workspace?for=label")
                .at("/editing/set")
                .asLong();
        Map<String, Object> bout = Map.of(
                "label",
                SERVER.number("select id from label where name = 'lying' and study_id = " + study),
                "startUs",
                SimulatedFolder.START_US,
                "endUs",
                SimulatedFolder.START_US + 20 * Micros.SECOND,
                "origin",
                "PERSON",
                "comment",
                "");
        admin.post(
                "/api/subjects/" + subject + "/sets/" + set + "/edits",
                Map.of("id", UUID.randomUUID(), "summary", "", "remove", List.of(), "add", List.of(bout)));
        String starts =
                "select start_us - %d from (select start_us from recording where id = %d union all select start_us from bout where removed_in is null and set_id = %d) both_"
                        .formatted(SimulatedFolder.START_US, camera, set);
        try (Visitor coordinator = new Visitor(SERVER).signIn("admin")) {
            coordinator.open("studies/" + study + "/quality/" + camera).click("Edit");
            coordinator.fill("Hours ahead of UTC", "120").click("Save").sees("It must be between -12 and 14");
            assertThat(SERVER.query(starts)).containsExactly("0", "0");

            coordinator.fill("Hours ahead of UTC", "0,5").click("Save").sees("moves 30 min (1800 s) later");
            coordinator.sees("move 1 label").snap("clock-labels").click("Set the clock");
            assertThat(SERVER.query(starts)).containsExactly("1800000000", "1800000000");

            coordinator
                    .click("Undo the last change")
                    .sees("1 label will move back")
                    .click("Undo");
            assertThat(SERVER.query(starts)).containsExactly("0", "0");
        }
    }
}
