package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.e2e.DemoServer.SERVER;

import com.microsoft.playwright.Page;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.vaadin.flow.router.Route;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Visits each route once, for what axe-core finds in light and dark, and for what is clipped on a laptop or a phone. */
class EveryPageIT {
    /** A report's figures are compared down their columns, so on a phone its tables stay tables. */
    private static final String MAY_SCROLL_ON_A_PHONE = ".report .scroll";

    private static final Map<String, String> DIALOGS = Map.of(
            "studies/:study/subjects", "Enrol a subject",
            "studies/:study/protocols", "New protocol",
            "studies/:study/visits", "Schedule a visit");

    private final List<String> findings = new ArrayList<>();

    @Test
    void noPageHasASeriousViolationOrIsClipped() {
        List<Route> routes = new ClassFileImporter()
                .importPackages("org.boutline.ui").stream()
                        .filter(type -> type.isAnnotatedWith(Route.class))
                        .map(type -> type.getAnnotationOfType(Route.class))
                        .toList();
        assertThat(routes.stream().map(Route::value)).containsAll(DIALOGS.keySet());
        try (Visitor visitor = new Visitor(SERVER)) {
            visitor.page.addInitScript(Path.of("target/axe.min.js"));
            visitor.page.addInitScript(Path.of("e2e-tests/page-audit.js"));
            visitor.open("login");
            routes.stream().filter(route -> !route.autoLayout()).forEach(route -> visit(visitor, route.value()));
            visitor.signIn("admin");
            routes.stream().filter(Route::autoLayout).forEach(route -> visit(visitor, route.value()));
            visitor.page.navigate(SERVER.base().resolve("help").toString());
            audit(visitor.sees("Running a study").page, "the manual", "main table, pre");
        }
        assertThat(findings).isEmpty();
    }

    private void visit(Visitor visitor, String route) {
        Page page = visitor.go(filled(route)).page;
        assertThat(page.locator(".page, .doorway").innerText()).as(route).doesNotContain("Go to your studies");
        assertThat(page.locator("a.help").getAttribute("href")).as(route).startsWith("help/");
        audit(page, route, MAY_SCROLL_ON_A_PHONE);
        if (DIALOGS.containsKey(route)) {
            audit(visitor.click(DIALOGS.get(route)).page, DIALOGS.get(route), MAY_SCROLL_ON_A_PHONE);
            visitor.click("Cancel");
        }
    }

    private void audit(Page page, String where, String mayScrollOnAPhone) {
        note(where, page.evaluate("() => pageAudit.violations()"));
        note(where, page.evaluate("() => pageAudit.clipped(':not(*)')"));
        page.setViewportSize(390, 844);
        note(where, page.evaluate("mayScroll => pageAudit.clipped(mayScroll)", mayScrollOnAPhone));
        page.setViewportSize(1366, 768);
    }

    private void note(String where, Object found) {
        ((List<?>) found).forEach(finding -> findings.add(where + ": " + finding));
    }

    private static String filled(String route) {
        return Pattern.compile(":(\\w+)[^/]*").matcher(route).replaceAll(name -> switch (name.group(1)) {
            case "study" -> "1";
            case "run" -> "2";
            case "secret" -> "spent";
            case "subject" -> Long.toString(DemoServer.subject("SIM1"));
            case "visit" -> first("visit");
            case "recording" -> first(route.contains("cameras") ? "recording where released" : "recording");
            default -> throw new AssertionError("Give " + name.group() + " of " + route + " a value here.");
        });
    }

    private static String first(String rows) {
        return Long.toString(SERVER.number("select min(id) from " + rows));
    }
}
