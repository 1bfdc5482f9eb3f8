package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.microsoft.playwright.CDPSession;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import com.microsoft.playwright.options.SelectOption;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Role;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;

/** An annotator's task on a simulated day of 2,250 images and 93 bouts, with a scheme of 400 nested labels. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AnnotatorIT {
    private static final String SESSION = "document.querySelector('bout-workspace').session";
    private static final String SHEET =
            "document.querySelector('bout-workspace').shadowRoot.querySelector('image-sheet')";

    private static Installation lab;
    private static SimulatedDay day;
    private static Visitor annotator;
    private static String address;
    private int presses;

    @BeforeAll
    static void assignTheDay() throws IOException {
        lab = LabServer.get();
        day = new SimulatedDay(lab, 400, 2_250, 93);
        lab.addPerson("annotator-of-a-day", day.study, Role.ANNOTATOR);
        try (Visitor coordinator = new Visitor(lab).signIn("admin")) {
            coordinator
                    .open("studies/" + day.study + "/tasks")
                    .click("Assign tasks")
                    .click("Preview")
                    .click("Assign")
                    .sees("To do");
        }
        annotator = new Visitor(lab).signIn("annotator-of-a-day").open("studies/" + day.study + "/work");
        address = annotator.click("Open the next task").seesTimeline().page.url();
    }

    @AfterAll
    static void leave() {
        annotator.close();
    }

    private static int number(String script) {
        return ((Number) annotator.page.evaluate("() => " + script)).intValue();
    }

    private static List<String> stored() {
        return lab.query(
                """
                select l.name || ' ' || (end_us - 1 - %d) / %d from bout b join label l on l.id = label_id
                where subject_id = %d and removed_in is null order by start_us""".formatted(SimulatedDay.timeUs(0), SimulatedDay.SECONDS_APART * Micros.SECOND, day.subject));
    }

    private void press(String key, int times) {
        presses += times;
        annotator.keys(Collections.nCopies(times, key).toArray(String[]::new));
    }

    /** As one who sees the proposed boundaries and the thumbnails, and takes the shortest way. */
    private int moveTo(int image, int from, NavigableSet<Integer> stops, int page) {
        Map<Integer, List<String>> ways = new HashMap<>(Map.of(from, List.of()));
        for (Deque<Integer> open = new ArrayDeque<>(List.of(from)); !ways.containsKey(image); ) {
            int at = open.remove();
            new TreeMap<>(Map.of(
                            "Tab",
                            Objects.requireNonNullElse(stops.higher(at), at),
                            "ArrowRight",
                            at + 1,
                            "ArrowLeft",
                            at - 1,
                            "PageDown",
                            at + page))
                    .forEach((key, to) -> {
                        List<String> way = Stream.concat(ways.get(at).stream(), Stream.of(key))
                                .toList();
                        if (to >= 0 && to <= stops.last() && ways.putIfAbsent(to, way) == null) {
                            open.add(to);
                        }
                    });
        }
        ways.get(image).forEach(key -> press(key, 1));
        return image;
    }

    /** By its number key if the palette shows one, and else by the first two letters of each of its levels. */
    private void give(String label) {
        String key = (String) annotator.page.evaluate(
                "name => " + SESSION + ".quick.keyOf(" + SESSION + ".scheme.named(name))", label);
        if (!key.isEmpty()) {
            press(key, 1);
            return;
        }
        List<String> levels = List.of(label.split(";"));
        String typed = levels.get(2).substring(0, 2) + " " + levels.get(0).substring(0, 2) + " "
                + levels.get(1).substring(0, 2);
        for (int at = 0; ; at++) {
            press(at < typed.length() ? typed.substring(at, at + 1) : "ArrowDown", 1);
            if (String.join(" › ", levels)
                    .equals(annotator.page.locator(".found[aria-selected=true]").getAttribute("title"))) {
                press("Enter", 1);
                return;
            }
        }
    }

    @Test
    @Order(1)
    void theDayIsLabelledInAtMostTenKeysABout() {
        annotator.page.waitForFunction("() => " + SESSION + ".proposals.near(0)");
        NavigableSet<Integer> stops = new TreeSet<>(List.of(2_249));
        ((List<?>) annotator.page.evaluate(
                        "() => " + SESSION + ".proposals.near(0).map(us => " + SESSION + ".images.before(us - 1))"))
                .forEach(image -> stops.add(((Number) image).intValue()));
        int page = number(SHEET + ".pageSize");
        press("Control+b", 1);
        int at = 0;
        for (SimulatedDay.Run bout : day.bouts) {
            at = moveTo(bout.last(), at, stops, page);
            give(bout.label());
            if (bout.equals(day.bouts.get(40))) {
                annotator.page.waitForSelector("image-sheet[pictured]");
                annotator.sees("% labelled").snap("day-images");
            }
        }
        annotator.seesSaved().sees("100% labelled");

        assertThat(day.bouts.stream().map(SimulatedDay.Run::label).distinct()).hasSize(30);
        assertThat(stored())
                .isEqualTo(day.bouts.stream()
                        .map(bout -> bout.label() + " " + bout.last())
                        .toList());
        assertThat(presses).isLessThanOrEqualTo(10 * 93);
        System.out.printf(
                "%d key presses for 93 bouts; %d boundaries proposed, %d of them a bout's end%n",
                presses,
                stops.size(),
                day.bouts.stream().filter(bout -> stops.contains(bout.last())).count());
    }

    @Test
    @Order(2)
    void pagingShowsEveryImageOnceAndThePlaceIsKept() {
        annotator.keys("Control+g").sees("Go to a time").page.keyboard().type("2:30 pm\n");
        annotator.sees("991 of 2250").keys("ArrowRight", "+").sees("992 of 2250");
        Locator times = annotator.page.locator(".thumbnail");
        int last = Integer.parseInt(times.last().getAttribute("data-index"));
        int page = times.count();
        annotator.keys("PageDown").sees((992 + page) + " of 2250");
        assertThat(times.first().getAttribute("data-index")).isEqualTo(Integer.toString(last + 1));

        String view = "JSON.stringify(" + SESSION + ".view.span)";
        Object before = annotator.click("Turn").page.evaluate(view);
        annotator.open(address).seesTimeline().sees((992 + page) + " of 2250");
        assertThat(annotator.page.evaluate(view)).isEqualTo(before);
        annotator.page.waitForSelector("image-view canvas[width='120']");
        annotator.click("Light").click("Zoom").snap("day-turned");
    }

    @Test
    @Order(3)
    void anImageThatFailsSaysSoAndComesLater() {
        annotator.page.route("**/api/images/**", com.microsoft.playwright.Route::abort);
        annotator
                .keys("Home")
                .sees("This image could not be loaded")
                .sees("Not loaded")
                .snap("day-failed");
        annotator.page.unrouteAll();
        annotator.page.waitForSelector("image-sheet[pictured]");
        assertThat(annotator.page.getByText("This image could not be loaded").count())
                .isZero();
    }

    @Test
    @Order(4)
    void fingersSelectScrollAndZoom() {
        CDPSession screen = annotator.page.context().newCDPSession(annotator.page);
        BoundingBox one = annotator.page.locator(".thumbnail").first().boundingBox();
        double x = one.x + one.width / 2;
        double y = one.y + one.height / 2;
        touch(screen, new double[] {x, y, x + one.width, y});
        annotator.sees("Selected: 2 images");

        int columns = number(SHEET + ".columns");
        touch(screen, new double[] {x, y + 2 * one.height, x, y});
        annotator.sees((2 * columns + 2) + " of 2250");

        BoundingBox axis = annotator.page.locator("canvas.timeline").boundingBox();
        String seconds = "(" + SESSION + ".view.span.endUs - " + SESSION + ".view.span.startUs) / 1e6";
        int before = number(seconds);
        double low = axis.y + axis.height - 5;
        touch(screen, new double[] {500, low, 450, low}, new double[] {600, low, 650, low});
        annotator.page.waitForFunction("() => Math.abs(" + seconds + " - " + before / 2 + ") < 5");
        assertThat(annotator.page.url()).isEqualTo(address);
    }

    /** Each finger as where it comes down, and where it is lifted. */
    private static void touch(CDPSession screen, double[]... fingers) {
        for (int step = 0; step <= 6; step++) {
            JsonArray points = new JsonArray();
            for (int finger = 0; step < 6 && finger < fingers.length; finger++) {
                double[] way = fingers[finger];
                JsonObject point = new JsonObject();
                point.addProperty("id", finger);
                point.addProperty("x", way[0] + (way[2] - way[0]) * step / 5);
                point.addProperty("y", way[1] + (way[3] - way[1]) * step / 5);
                points.add(point);
            }
            JsonObject event = new JsonObject();
            event.addProperty("type", step == 0 ? "touchStart" : step < 6 ? "touchMove" : "touchEnd");
            event.add("touchPoints", points);
            screen.send("Input.dispatchTouchEvent", event);
        }
    }

    @Test
    @Order(5)
    void aRemovedLabelCostsOnlyItsOwnEditWhichCanBeMended() {
        String unused = day.paths.stream()
                .filter(path ->
                        day.bouts.stream().noneMatch(bout -> bout.label().equals(path)))
                .findFirst()
                .orElseThrow();
        List<String> before = stored();
        annotator.page.route("**/api/subjects/*/{scheme,sets/**}", com.microsoft.playwright.Route::abort);
        annotator.keys("Home", "Shift+Digit8");
        give(unused);
        annotator.sees("Replaced").keys("End", "ArrowLeft", "Delete");
        lab.query("delete from label where name = '" + unused + "' and study_id = " + day.study);
        annotator.page.unrouteAll();

        annotator.sees("removed from the scheme").sees("Partly saved").snap("day-refused");
        assertThat(stored()).isEqualTo(before.subList(0, 92));
        annotator.click("Submit").sees("All your other edits are").snap("day-refused-list");
        annotator
                .page
                .getByLabel("Give it another label")
                .selectOption(
                        new SelectOption().setLabel(day.bouts.getLast().label().replace(";", " › ")));
        annotator.seesSaved();
        assertThat(stored().getFirst()).startsWith(day.bouts.getLast().label());
    }

    @Test
    @Order(6)
    void submitLeadsToWhatIsLeftAndWorksAtOnceAfterSigningInAgain() {
        annotator
                .keys("Home")
                .click("Submit")
                .sees("has no label")
                .snap("day-submit")
                .click("Go there");
        assertThat(number(SESSION + ".image")).isEqualTo(day.bouts.get(91).last() + 1);
        lab.query(
                "delete from credential where account_id = (select id from account where username = 'annotator-of-a-day')");
        give(day.bouts.getLast().label());
        annotator.sees("Your sign-in has ended");
        try (Visitor other = annotator.newTab()) {
            other.signIn("annotator-of-a-day");
        }

        annotator
                .click("Submit")
                .sees("All of it is labelled")
                .click("Submit")
                .sees("1 handed in")
                .sees("100%");
        try (Visitor coordinator = new Visitor(lab).signIn("admin")) {
            coordinator
                    .open("studies/" + day.study + "/tasks")
                    .sees("100%")
                    .sees("Bouts an hour")
                    .snap("day-pace");
            coordinator.follow("Label scheme").sees("400 labels").snap("day-scheme");
        }
        assertThat(lab.number(
                        "select count(*) from task_progress join task on id = task_id where work_seconds > 1 and study_id = "
                                + day.study))
                .isEqualTo(1);
    }
}
