package org.boutline.server.exchange;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.core.SharedData;
import org.boutline.core.time.Interval;
import org.boutline.server.StudyLab;
import org.boutline.server.access.Role;
import org.boutline.server.protocol.Visits;
import org.junit.jupiter.api.Test;

/** What exports give away of who a subject is, and of when they were measured. */
@QuarkusTest
class IdentityTest extends StudyLab {
    private static final String GPX = """
   <gpx><metadata><author><name>Roswitha</name></author></metadata><trk><trkseg>
   <trkpt lat="52.5" lon="13.25"><time>2025-03-03T09:00:05Z</time><speed>1.5</speed><sat>7</sat></trkpt>
   <trkpt lat="52.501" lon="13.25"><time>2025-03-03T09:00:10Z</time></trkpt>
   </trkseg></trk></gpx>""";

    @Inject
    Visits visits;

    private static List<String> header(String table) {
        return List.of(table.lines().findFirst().orElseThrow().split(","));
    }

    private static List<String> column(String table, String name) {
        int index = header(table).indexOf(name);
        return table.lines().skip(1).map(row -> row.split(",", -1)[index]).toList();
    }

    private static double[] numbers(String table, String name) {
        return column(table, name).stream().mapToDouble(Double::parseDouble).toArray();
    }

    private static String everything(SimulatedFolder zip) throws IOException {
        StringBuilder all = new StringBuilder();
        for (Map.Entry<String, byte[]> file : zip.files().entrySet()) {
            all.append(file.getKey())
                    .append(new String(file.getValue(), ISO_8859_1))
                    .append(everything(SimulatedFolder.unzip(file.getValue())));
        }
        return all.toString();
    }

    @Test
    void aPiGetsTheSamplesOfWhatCannotBeScrubbed() throws IOException {
        SimulatedFolder folder = SimulatedFolder.of(1, 10);
        folder.files()
                .put(
                        "data/wrist.zip",
                        new SimulatedFolder()
                                .with("Roswitha.csv", folder.text("data/S1_wrist.csv"))
                                .zip());
        open(folder.with("walk.gpx", GPX)
                .with("data/S1_hip.csv", "Worn by Roswitha\n" + folder.text("data/S1_hip.csv"))
                .with(
                        "recordings.csv",
                        folder.text("recordings.csv").replace("S1_wrist.csv", "wrist.zip") + "S1,hip,walk.gpx,,,\n"));
        recordings.exclude(
                owner.actor(),
                sql.number("select id from recording where subject_id = ? and file_name like '%zip'", subject),
                true);

        SimulatedFolder given = exported(member(owner, study, Role.PI), "export");

        assertThat(everything(given).contains("Roswitha")).isFalse();
        assertThat(given.text("NOTES.txt")).contains("3 recordings");
        assertThat(column(given.text("recordings.csv"), "subject")).hasSize(3);
        long copy = owner.api().importStudy(given.zip());
        String track = "/subjects/S1/signal?placement=hip&points=20&kind=gps";
        assertThat(owner.api().get("/api/studies/" + copy + track))
                .isEqualTo(owner.api().get("/api/studies/" + study + track));
        String before = exported(owner, "tables/samples").text("samples.csv");
        String after = SimulatedFolder.unzip(owner.api().bytes("/api/studies/" + copy + "/tables/samples"))
                .text("samples.csv");
        assertThat(column(after, "time")).isNotEmpty().isEqualTo(column(before, "time"));
        for (String axis : List.of("x", "y", "z")) {
            assertThat(numbers(after, axis)).containsExactly(numbers(before, axis), within(1e-5));
        }
        assertThat(sql.number("select count(*) from recording where study_id = ? and excluded", copy))
                .isEqualTo(1);
        assertThat(exported(owner, "export").files().values())
                .as("a coordinator's originals")
                .contains(GPX.getBytes(UTF_8));
    }

    @Test
    void aPiGetsADevicesOwnFileScrubbedUnlessItLiesInAZip() throws IOException {
        SimulatedFolder folder =
                new SimulatedFolder().with("study.json", "{\"name\": \"Devices\", \"timeZone\": \"UTC\"}");
        StringBuilder listing = new StringBuilder("subject,placement,file\nS1,zipped,wrapped.zip\n");
        for (String name : List.of(
                "cwa/ax3_testfile.cwa", "gt3x/ggir_actigraph_testfile.gt3x", "geneactiv/GENEActiv_testfile.bin")) {
            folder.files().put(name, Files.readAllBytes(SharedData.path("devices/" + name)));
            listing.append("S1,hip,").append(name).append('\n');
        }
        SimulatedFolder wrapper = new SimulatedFolder();
        wrapper.files().put("Roswitha.cwa", folder.files().get("cwa/ax3_testfile.cwa"));
        folder.files().put("wrapped.zip", wrapper.zip());
        open(folder.with("recordings.csv", listing.toString()));

        SimulatedFolder given = exported(member(owner, study, Role.PI), "export");

        assertThat(column(given.text("recordings.csv"), "file"))
                .map(name -> name.replaceAll(".*\\.", ""))
                .containsExactly("csv", "cwa", "gt3x", "bin");
        assertThat(Stream.of("Roswitha", "DateOfBirth", "1800-1-1", "_p=").filter(everything(given)::contains))
                .isEmpty();
    }

    @Test
    void noDeidentifiedTableShowsThatTheClocksChanged() throws IOException {
        SimulatedFolder folder = SimulatedFolder.of(2, 10);
        // Berlin's clocks went forward four hours into these 28.
        String worn = IntStream.range(0, 28 * 3_600)
                .mapToObj(i -> (i % 3) / 4.0 + "," + (i % 5) / 8.0 + ",1")
                .collect(Collectors.joining("\n", "x,y,z\n", "\n"));
        open(
                folder.with("spring.csv", worn)
                        .with(
                                "recordings.csv",
                                folder.text("recordings.csv") + "S3,hip,spring.csv,2025-03-29T21:00:00Z,1,g\n")
                        .with(
                                "labels.csv",
                                folder.text("labels.csv")
                                        + "S3,2025-01-06T08:15:00,2025-01-06T08:16:00,lying\nS3,2025-07-07T08:15:00,2025-07-07T08:16:00,lying\n"));
        promote(run("auto", Map.of()));
        assertThat(column(exported(owner, "tables/days?subject=S3").text("days.csv"), "wear_min"))
                .contains("1380");

        String days =
                exported(owner, "tables/days?subject=S3&deidentified=true").text("days.csv");
        String epochs = exported(owner, "tables/epochs?subject=S3&epochSeconds=3600&deidentified=true")
                .text("epochs.csv");

        assertThat(column(days, "wear_min")).containsExactly("60", "1440", "180");
        assertThat(LocalDate.parse(column(days, "date").get(1)).getDayOfWeek()).isEqualTo(DayOfWeek.SUNDAY);
        assertThat(column(epochs, "time").stream()
                        .collect(Collectors.groupingBy(
                                time -> time.substring(0, 10), TreeMap::new, Collectors.counting()))
                        .values())
                .as("the hours of each day")
                .containsExactly(1L, 24L, 3L);
        assertThat(column(epochs, "utc_offset_min")).containsOnly("0");
        assertThat(exported(owner, "export?deidentified=true")
                        .text("labels.csv")
                        .lines()
                        .filter(row -> row.startsWith("S3")))
                .as("winter and summer keep their time of day")
                .hasSize(2)
                .allMatch(row -> row.contains("T08:15:00Z"));
    }

    /** A column that is added to an export fails here, until it is put on the allow-list or named below. */
    @Test
    void deidentifyingKeepsEveryColumnButTheStudysOwnAndNoKindOfVisitThatWasTyped() throws IOException {
        open(SimulatedFolder.of(2, 10).with("subjects.csv", "subject,town\nS1,Springfield\nS2,\n"));
        visits.schedule(owner.actor(), new Visits.Booking(subject, null, "Easter 2025", seconds(0, 60), "", true));
        promote(run("auto", Map.of()));
        List<String> dropped = new ArrayList<>();

        for (String route : List.of("export", "tables/epochs", "tables/samples", "tables/days")) {
            SimulatedFolder plain = exported(owner, route);
            SimulatedFolder hidden = exported(owner, route + "?deidentified=true");
            plain.files().keySet().stream()
                    .filter(name -> name.matches("\\w+\\.csv"))
                    .forEach(name -> header(plain.text(name)).stream()
                            .filter(column -> !header(hidden.text(name)).contains(column))
                            .forEach(dropped::add));
        }

        assertThat(dropped).containsExactly("town");
        SimulatedFolder hidden = exported(owner, "export?deidentified=true");
        assertThat(column(hidden.text("visits.csv"), "kind")).containsExactly("other 1");
        assertThat(visits.within(owner.actor(), owner.api().importStudy(hidden.zip()), Interval.ALWAYS))
                .hasSize(1);
    }
}
