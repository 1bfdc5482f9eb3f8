package org.boutline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.format.SimulatedDownloads;
import org.boutline.core.simulation.Motion;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.LabelledBout;

/** Fills a server with long simulated recordings, through the routes that its pages use. */
record SimulatedWeeks(Installation lab, TestApi api, long study) {
    static final LocalDateTime START = LocalDateTime.of(2025, 3, 3, 0, 0);
    static final long START_US = Micros.ofWallClock(START);
    private static final int PIECE_BYTES = 8 << 20;

    /** A study in UTC with seven labels, and subjects S1, S2 and so on. */
    static SimulatedWeeks create(Installation lab, int subjects) {
        TestApi api = lab.admin();
        SimulatedFolder folder = new SimulatedFolder()
                .with(
                        "study.json",
                        "{\"name\": \"Simulated weeks\", \"timeZone\": \"UTC\", \"settings\": {\"annotatorsMayLabelAnySubject\": true}}")
                .with("recordings.csv", "subject,placement,file\n")
                .with(
                        "subjects.csv",
                        IntStream.rangeClosed(1, subjects)
                                .mapToObj(n -> "S" + n)
                                .collect(Collectors.joining("\n", "subject\n", "\n")))
                .with(
                        "activities.csv",
                        Arrays.stream(Motion.values())
                                .map(Motion::label)
                                .collect(Collectors.joining("\n", "activity\n", "\n")));
        return new SimulatedWeeks(lab, api, api.importStudy(folder.zip()));
    }

    /** Bouts of two minutes or so, one after another. */
    static List<LabelledBout> bouts(List<Long> labels, int count, long seed) {
        Random random = new Random(seed);
        long each = 7 * Micros.DAY / count;
        return IntStream.range(0, count)
                .mapToObj(i -> new LabelledBout(
                        labels.get((i + (random.nextInt(8) == 0 ? 3 : 0)) % labels.size()),
                        new Interval(
                                START_US + i * each, START_US + (i + 1) * each - random.nextInt(10) * Micros.SECOND),
                        LabelledBout.Origin.PERSON))
                .toList();
    }

    List<Long> labels() {
        return lab.query("select id from label where not uncodable and study_id = " + study + " order by id").stream()
                .map(Long::valueOf)
                .toList();
    }

    Path download(int days, long seed) throws IOException {
        Path file = lab.scratch(days + "-" + seed + ".cwa");
        SimulatedDownloads.writeCwa(file, START, Duration.ofDays(days), seed);
        return file;
    }

    /** A study folder with this download alone, packed as a desktop's zip tool would. */
    Path studyZip(Path download) throws IOException {
        Path file = lab.scratch(download.getFileName() + ".zip");
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.putNextEntry(new ZipEntry("study.json"));
            zip.write("{\"name\": \"Simulated week\", \"timeZone\": \"UTC\"}".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("recordings.csv"));
            zip.write("subject,placement,file\nS1,wrist,week.cwa\n".getBytes(UTF_8));
            zip.putNextEntry(new ZipEntry("week.cwa"));
            Files.copy(download, zip);
        }
        return file;
    }

    /** From the first byte sent until the timeline can draw it. */
    void upload(Path file, String subject, String placement) {
        String inbox = "/api/studies/" + study + "/inbox";
        JsonNode recording =
                api.post(inbox, Map.of("uploads", List.of(send(file)))).get(0);
        await().atMost(Duration.ofMinutes(10))
                .until(() -> !api.get(inbox).findValuesAsText("state").contains("READING"));
        assertThat(api.get(inbox).findValuesAsText("problem")).containsOnly("");
        api.post("/api/recordings/" + recording + "/confirm", Map.of("subject", subject, "placement", placement));
        api.get("/api/studies/" + study + "/subjects/" + subject + "/signal?placement=" + placement);
    }

    /** Like {@link #upload}, for a {@link #studyZip}. */
    void importStudy(Path zip) {
        api.get("/api/studies/" + api.done(api.post("/api/studies/import", zip)).get("study") + "/subjects/S1/signal");
    }

    private long send(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            long upload = api.post(
                            "/api/uploads", Map.of("name", file.getFileName().toString(), "size", size))
                    .get("id")
                    .asLong();
            byte[] piece = new byte[PIECE_BYTES];
            for (long offset = 0; offset < size; offset += PIECE_BYTES) {
                int length = in.readNBytes(piece, 0, PIECE_BYTES);
                api.send(
                        "PUT",
                        "/api/uploads/" + upload + "?offset=" + offset,
                        length == PIECE_BYTES ? piece : Arrays.copyOf(piece, length));
            }
            return upload;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the path of the person's own set for the subject. */
    static String ownSet(TestApi person, long subject) {
        return "/api/subjects/" + subject + "/sets/"
                + person.get("/api/subjects/" + subject + "/workspace?for=label")
                        .at("/editing/set");
    }

    static String tile(long subject, JsonNode track, int level, Random random) {
        long index = (START_US + random.nextLong(7 * Micros.DAY)) / (512_000L << level);
        return "/api/subjects/" + subject + "/tiles/" + track.get("placement") + "/ACCELERATION/" + level + "/" + index;
    }
}
