package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.e2e.DemoServer.SERVER;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

/** One study in the browser, from empty to a run that is trained on its annotators' consensus. */
class StudyLifeIT {
    /** It must stay text on every page that shows it. */
    private static final String NAME = "Pilot <img src=x onerror=fail()>";

    private static final List<String> SUBJECTS = List.of("P01", "P02");

    private long study;

    @Test
    void fromProtocolToConsensusToReport() {
        try (Visitor coordinator = new Visitor(SERVER).signIn(SERVER.addPerson("founder", 0, null));
                Visitor ann = new Visitor(SERVER);
                Visitor ben = new Visitor(SERVER)) {
            coordinator.click("New study").fill("Name", NAME).click("Create").sees("Begin with the subjects");
            study = SERVER.number("select max(id) from study");
            enrolAndPlan(coordinator);
            runAVisit(coordinator);
            upload(coordinator);
            join(coordinator, ann, "ann");
            join(coordinator, ben, "ben");
            coordinator
                    .follow("Tasks")
                    .click("Assign tasks")
                    .fill("Checked by a second annotator (%)", "100")
                    .click("Preview")
                    .snap("task-preview")
                    .click("Assign")
                    .sees("All 4");
            annotate(ann, 25);
            annotate(ben, 27);
            adjudicate(coordinator);

            coordinator
                    .follow("Settings")
                    .press(coordinator.page.locator(
                            "vaadin-combo-box:has(label:text-is('Fourth')) [part~=clear-button]"))
                    .press(coordinator.page.getByText("Apply the study's model by itself"))
                    .sees("Annotators may label any subject")
                    .snap("settings")
                    .click("Save settings");
            coordinator
                    .follow("Runs and reports")
                    .click("New run")
                    .click("Start the run")
                    .sees("on people it had never seen");
            coordinator
                    .press(coordinator.page.getByText("Scores", new Page.GetByTextOptions().setExact(true)))
                    .sees("agreement beside the model");

            JsonNode result = SERVER.admin()
                    .get("/api/runs/" + SERVER.number("select max(id) from run") + "/report")
                    .at("/results/0");
            assertThat(result.get("scoredSeconds").asDouble())
                    .as("the disputed time counts too")
                    .isCloseTo(2 * 100, within(1.0));
            assertThat(result.get("accuracy").asDouble()).isGreaterThan(0.9);
            coordinator.click("Use as the study's model").click("Train and apply");
            SERVER.awaitIdle();
            coordinator.follow("Audit log").sees("Merged agreed labels of P02");
            assertThat(coordinator.page.locator("img[src=x]").count()).isZero();
            withdrawConsent(coordinator, ann);
        }
    }

    private void withdrawConsent(Visitor coordinator, Visitor annotator) {
        String notice = "Left out because consent was refused or withdrawn: P02.";
        coordinator
                .open("studies/" + study + "/subjects")
                .click("Import a spreadsheet")
                .drop(Map.of(
                        "consent.csv",
                        "subject,weight_kg,consent\nP01,71,by phone\nP02,,withdrawn\n"
                                .getBytes(StandardCharsets.UTF_8)))
                .sees("\"by phone\" of P01 in row 2")
                .snap("consent-import")
                .click("Import")
                .follow("See the subjects")
                .sees(notice);
        coordinator
                .open("studies/" + study + "/tasks")
                .sees("On hold: no consent")
                .snap("consent-tasks");
        coordinator.follow("Overview").sees("Left out: no consent");
        coordinator
                .follow("Export")
                .sees("until the model is applied again: P01.")
                .snap("stale-export");
        coordinator
                .follow("Go to the model")
                .sees("so it cannot be downloaded")
                .sees(notice)
                .snap("consent-model");
        coordinator
                .open("studies/" + study + "/runs/" + SERVER.number("select max(id) from run"))
                .sees("withdrawn consent since this run")
                .snap("consent-report");
        annotator.open("studies/" + study).sees("0 tasks open, 1 handed in");
    }

    private void enrolAndPlan(Visitor coordinator) {
        coordinator
                .follow("Enrol subjects")
                .click("Import a spreadsheet")
                .drop(Map.of(
                        "subjects.csv",
                        "Participant;Age;Camera consent;Site\nP01;34,5;no;North\nP02;61;yes;South\n"
                                .getBytes(StandardCharsets.UTF_8)))
                .click("Import")
                .follow("See the subjects")
                .sees("34.5")
                .sees("Refused")
                .sees("South");
        coordinator
                .follow("Protocols")
                .click("New protocol")
                .fill("Name", "Two steps")
                .fill("Trim at each end of a step (s)", "0")
                .click("Add a device")
                .fill("Placement", "hip");
        List.of("sitting", "running")
                .forEach(activity -> coordinator.click("Add a step").fill("Activity", activity));
        coordinator.click("Save").sees("2 steps");
    }

    private void runAVisit(Visitor coordinator) {
        coordinator
                .follow("Visits")
                .click("Schedule a visit")
                .choose("Subject", "P01")
                .click("Save")
                .follow("P01 lab");
        coordinator.click("Sync tap").click("Start").sees("Running since").sees("Every tap is saved");
        coordinator
                .open(coordinator.page.url())
                .sees("Running since")
                .click("Stop")
                .click("Skip")
                .sees("All steps are timed")
                .click("Finish the visit")
                .sees("Visit done")
                .sees("Every tap is saved");
        assertThat(SERVER.query("select l.name from bout join label l on l.id = label_id where study_id = " + study))
                .containsExactly("sitting");
        coordinator.follow("Overview").sees("lacks hip");
    }

    /** Fifty seconds of sitting, then fifty of running. */
    private void upload(Visitor coordinator) {
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (String subject : SUBJECTS) {
            Interval half = new Interval(0, 50 * Micros.SECOND);
            List<String> rows = SimulatedFolder.acceleration(
                            List.of(new Episode(half, Motion.SITTING, ""), new Episode(half, Motion.RUNNING, "")),
                            false,
                            files.size())
                    .lines()
                    .skip(1)
                    .toList();
            files.put(
                    subject + "_hip.csv",
                    IntStream.range(0, rows.size())
                            .mapToObj(i -> SimulatedFolder.START.plusMillis(40L * i) + "," + rows.get(i))
                            .collect(Collectors.joining("\n", "time,x,y,z\n", "\n"))
                            .getBytes(StandardCharsets.UTF_8));
        }
        coordinator.follow("Recordings").drop(files);
        com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat(
                        coordinator.page.getByText("Usable", new Page.GetByTextOptions().setExact(true)))
                .hasCount(2);
        coordinator.click("Confirm").follow("P02_hip.csv").sees("passed every check");
    }

    private static void join(Visitor coordinator, Visitor annotator, String name) {
        coordinator.follow("Team").click("Invite someone").click("Make a link").sees("works once");
        String link = coordinator.page.locator("vaadin-dialog input").last().inputValue();
        coordinator.click("Close");
        annotator
                .open(link)
                .sees("Join " + NAME)
                .fill("User name", name)
                .fill("Password", Installation.PASSWORD)
                .click("Create my account")
                .sees("All set")
                .signIn(name);
    }

    /** An arrow key moves a fiftieth of the timeline, which is two seconds. */
    private void annotate(Visitor annotator, int stepsOfSitting) {
        annotator.open("studies/" + study).sees("2 tasks open");
        for (int task = 0; task < SUBJECTS.size(); task++) {
            annotator
                    .click("Open the next task")
                    .seesTimeline()
                    .keys(Collections.nCopies(stepsOfSitting, "Shift+ArrowRight")
                            .toArray(String[]::new));
            annotator
                    .keys("1", "Shift+End", "2")
                    .click("Submit")
                    .sees("Submit this task?")
                    .click("Submit")
                    .sees((task + 1) + " handed in");
        }
    }

    private void adjudicate(Visitor coordinator) {
        for (int subject = 0; subject < SUBJECTS.size(); subject++) {
            coordinator.open("studies/" + study + "/agreement").sees("0.92");
            coordinator
                    .press(coordinator.page.getByText("Adjudicate").nth(subject))
                    .seesTimeline()
                    .sees("that the consensus lacks")
                    .snap("adjudicate");
            assertThat(SERVER.number(
                            "select count(distinct subject_id) from bout join label_set s on s.id = set_id where source = 'CONSENSUS' and study_id = "
                                    + study))
                    .as("opening merges nothing")
                    .isEqualTo(subject);
            coordinator
                    .click("Merge what they agree on")
                    .seesTimeline()
                    .click("Next disagreement (1)")
                    .sees("Selected: 4.00 s")
                    .click("Side with ann")
                    .sees("Next disagreement (0)")
                    .click("Done")
                    .sees("By pair");
        }
    }
}
