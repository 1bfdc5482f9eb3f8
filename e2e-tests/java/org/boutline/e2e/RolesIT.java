package org.boutline.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.boutline.e2e.DemoServer.SERVER;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.vaadin.flow.router.Route;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.server.access.Role;
import org.boutline.ui.kit.Screen;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Walks every route and every view as each role, and as a member of another study. A new one fails until it is listed. */
class RolesIT {
    /** Who is let in: Coordinator, PI, Annotator (who has no task here), and Outsider. */
    private static final String ROUTES = """
            CPAO GET /api/methods
            CPAO GET /api/studies
            CPAO POST /api/studies/import
            CPAO POST /api/uploads
            ---- PUT /api/uploads/{upload}
            ---- POST /api/tasks/{task}/submit
            CP-- GET /api/images/{image}
            CP-- GET /api/images/{image}/thumbnail
            CP-- GET /api/jobs/{job}
            C--- POST /api/jobs/{job}/cancel
            C--- POST /api/jobs/{job}/retry
            C--- POST /api/recordings/{recording}/confirm
            C--- GET /api/recordings/{recording}/original
            C--- GET /api/recordings/{camera}/images
            C--- POST /api/recordings/{camera}/images/delete
            C--- POST /api/recordings/{camera}/images/release
            CP-- GET /api/runs/{run}/report
            CP-- GET /api/runs/{run}/report.html
            CP-- GET /api/runs/{run}/report.xlsx
            CP-- GET /api/studies/{study}/agreement
            CP-- GET /api/studies/{study}/export
            C--- GET /api/studies/{study}/inbox
            C--- POST /api/studies/{study}/inbox
            CP-- GET /api/studies/{study}/runs
            CP-- POST /api/studies/{study}/runs
            CP-- POST /api/studies/{study}/runs/estimate
            CP-- GET /api/studies/{study}/subjects
            CP-- GET /api/studies/{study}/subjects/{code}/signal
            CP-- GET /api/studies/{study}/tables/{table}
            C-A- GET /api/studies/{study}/tasks
            C--- POST /api/subjects/{subject}/cameras
            CP-- GET /api/subjects/{subject}/sets/{set}/bouts
            C--- POST /api/subjects/{subject}/sets/{set}/edits
            CP-- GET /api/subjects/{subject}/sets/{set}/history
            C--- POST /api/subjects/{subject}/sets/{set}/restore
            CP-- GET /api/subjects/{subject}/tiles/{placement}/{kind}/{level}/{index}
            CP-- GET /api/subjects/{subject}/workspace
            CP-- GET /api/subjects/{subject}/boundaries
            CPA- GET /api/subjects/{subject}/scheme
            CPA- GET /api/studies/{study}/scheme/export
            C--- POST /api/studies/{study}/scheme/import
            ---- POST /api/tasks/{task}/work
            CPAO GET /api/clock
            C--- GET /api/visits/{visit}/sheet
            C--- POST /api/visits/{visit}/taps""";

    private static final String VIEWS = """
            CPAO
            CPAO account
            ---- administration
            CPA- studies/{study}
            CP-- studies/{study}/agreement
            CP-- studies/{study}/audit
            C--- studies/{study}/cameras
            C--- studies/{study}/cameras/{camera}
            CP-- studies/{study}/export
            C--- studies/{study}/imports
            CP-- studies/{study}/jobs
            CP-- studies/{study}/labels
            CP-- studies/{study}/model
            CP-- studies/{study}/protocols
            CP-- studies/{study}/quality
            CP-- studies/{study}/quality/{recording}
            CP-- studies/{study}/recordings
            CP-- studies/{study}/runs
            CP-- studies/{study}/runs/new
            CP-- studies/{study}/runs/{run}
            CPA- studies/{study}/scheme
            C--- studies/{study}/settings
            CP-- studies/{study}/subjects
            CP-- studies/{study}/subjects/{subject}
            CP-- studies/{study}/tasks
            CP-- studies/{study}/team
            CP-- studies/{study}/visits
            C--- studies/{study}/visits/{visit}
            C-A- studies/{study}/work""";

    private static final Map<String, String> VALUES = new HashMap<>();
    private static final List<String> PEOPLE = new ArrayList<>();

    @BeforeAll
    static void gather() {
        long other = SERVER.admin().importStudy(SimulatedFolder.of(1, 10).zip());
        PEOPLE.addAll(List.of(
                SERVER.addPerson("role-c", 1, Role.COORDINATOR),
                SERVER.addPerson("role-p", 1, Role.PI),
                SERVER.addPerson("role-a", 1, Role.ANNOTATOR),
                SERVER.addPerson("role-o", other, Role.COORDINATOR)));
        String subject = Long.toString(DemoServer.subject("SIM1"));
        VALUES.putAll(Map.of(
                "study",
                "1",
                "run",
                "1",
                "job",
                "1",
                "code",
                "SIM1",
                "subject",
                subject,
                "table",
                "days",
                "kind",
                "ACCELERATION",
                "level",
                "8",
                "index",
                "0"));
        VALUES.put("upload", Long.toString(SERVER.admin().upload("admin's", new byte[1])));
        Map.of(
                        "task",
                        "id from task",
                        "image",
                        "id from image",
                        "visit",
                        "id from visit",
                        "placement",
                        "id from placement",
                        "recording",
                        "id from recording",
                        "camera",
                        "id from recording where released",
                        "set",
                        "id from label_set where source = 'PROTOCOL'")
                .forEach((name, query) -> VALUES.put(
                        name,
                        SERVER.query("select " + query + " order by id limit 1").getFirst()));
    }

    private static String filled(String template) {
        return Pattern.compile("\\{(\\w+)}").matcher(template).replaceAll(name -> VALUES.get(name.group(1)));
    }

    private static String shape(String path) {
        return path.replaceAll("\\{\\w+}|:[^/]+", "*");
    }

    @Test
    void everyRoute() {
        List<String> described = new ArrayList<>();
        SERVER.admin()
                .get("/q/openapi?format=json")
                .get("paths")
                .properties()
                .forEach(path -> path.getValue()
                        .fieldNames()
                        .forEachRemaining(
                                method -> described.add(method.toUpperCase(Locale.ROOT) + " " + shape(path.getKey()))));
        assertThat(ROUTES.lines().map(line -> shape(line.substring(5)))).containsExactlyInAnyOrderElementsOf(described);
        // One body that every route can read, and that changes nothing.
        Map<String, Object> body = Map.ofEntries(
                Map.entry("name", "a"),
                Map.entry("subject", "SIM1"),
                Map.entry("placement", "hip"),
                Map.entry("images", List.of()),
                Map.entry("note", "n"),
                Map.entry("uploads", List.of()),
                Map.entry("method", "none"),
                Map.entry("id", UUID.randomUUID()),
                Map.entry("summary", ""),
                Map.entry("add", List.of()),
                Map.entry("remove", List.of()),
                Map.entry("startUs", 0),
                Map.entry("endUs", 1));
        List<TestApi> callers = PEOPLE.stream()
                .map(name -> TestApi.browser(SERVER.base(), name, Installation.PASSWORD)
                        .with("X-Requested-With", "tests"))
                .toList();

        List<String> found = ROUTES.lines()
                .map(line -> {
                    String[] parts = line.split(" ", 3);
                    Object sent = parts[1].equals("GET") ? null : parts[1].equals("PUT") ? new byte[0] : body;
                    assertThat(new TestApi(SERVER.base(), Map.of())
                                    .send(parts[1], filled(parts[2]), sent)
                                    .statusCode())
                            .as(line)
                            .isEqualTo(401);
                    StringBuilder admitted = new StringBuilder();
                    for (TestApi caller : callers) {
                        int status =
                                caller.send(parts[1], filled(parts[2]), sent).statusCode();
                        assertThat(status).as(line).isIn(200, 202, 204, 400, 403, 404, 409);
                        admitted.append(status == 403 || status == 404 ? '-' : "CPAO".charAt(admitted.length()));
                    }
                    return admitted + line.substring(4);
                })
                .toList();

        assertThat(found).containsExactlyElementsOf(ROUTES.lines().toList());
        assertThat(new TestApi(SERVER.base(), Map.of()).status("/q/health/ready"))
                .isEqualTo(200);
        assertThat(new TestApi(SERVER.base(), Map.of()).status("/q/metrics")).isEqualTo(401);
        assertThat(new String(
                        TestApi.basic(SERVER.base(), "admin", Installation.PASSWORD)
                                .bytes("/q/metrics"),
                        StandardCharsets.UTF_8))
                .contains("boutline_workers 1");
    }

    @Test
    void everyView() {
        List<String> routed = new ClassFileImporter()
                .importPackages("org.boutline.ui").stream()
                        .filter(type -> type.isAnnotatedWith(Route.class) && type.isAssignableTo(Screen.class))
                        .map(type -> shape(type.getAnnotationOfType(Route.class).value()))
                        .toList();
        List<String> paths =
                VIEWS.lines().map(line -> line.substring(4).strip()).toList();
        assertThat(paths.stream().map(RolesIT::shape)).containsExactlyInAnyOrderElementsOf(routed);
        List<StringBuilder> admitted =
                paths.stream().map(_ -> new StringBuilder()).toList();

        for (String person : PEOPLE) {
            try (Visitor visitor = new Visitor(SERVER).signIn(person)) {
                for (int i = 0; i < paths.size(); i++) {
                    String text = visitor.go(filled(paths.get(i)))
                            .page
                            .locator(".page")
                            .innerText();
                    assertThat(text).as(person + " at " + paths.get(i)).doesNotContain("could not be shown");
                    boolean refused = text.contains("Go to your studies");
                    admitted.get(i)
                            .append(
                                    refused
                                            ? '-'
                                            : "CPAO".charAt(admitted.get(i).length()));
                }
            }
        }

        assertThat(IntStream.range(0, paths.size()).mapToObj(i -> (admitted.get(i) + " " + paths.get(i)).strip()))
                .containsExactlyElementsOf(VIEWS.lines().toList());
        try (Visitor stranger = new Visitor(SERVER)) {
            TestApi anyone = new TestApi(SERVER.base(), Map.of());
            assertThat(Stream.of("/help/coordinator", "/help/images/overview.png", "/help/nothing")
                            .map(anyone::status))
                    .containsExactly(200, 200, 404);
            stranger.open("")
                    .sees("Forgot your password?")
                    .open(DemoServer.STUDY + "/subjects")
                    .sees("Forgot your password?");
        }
    }
}
