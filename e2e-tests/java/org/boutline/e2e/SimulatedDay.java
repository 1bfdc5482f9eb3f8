package org.boutline.e2e;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.simulation.SimulatedCamera;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** A simulated camera day in a study of its own, with a nested scheme of which the day uses thirty labels. */
final class SimulatedDay {
    static final int SECONDS_APART = 20;
    private static final int USED = 30;
    /** Of each scene; drawing every image anew would take as long as all the rest. */
    private static final int VIEWS = 8;

    private static final List<String> PLACES =
            List.of("home", "work", "travel", "leisure", "shopping", "school", "garden", "clinic", "sport", "care");
    private static final List<String> POSTURES = List.of("seated", "upright", "on the move", "with others");
    private static final List<String> DOINGS = List.of(
            "eating, drinking",
            "reading/writing",
            "washing up",
            "talking",
            "phoning",
            "tidying",
            "waiting",
            "carrying",
            "watching",
            "resting",
            "painting",
            "mending",
            "sorting",
            "singing",
            "sewing",
            "lifting",
            "packing",
            "playing",
            "typing",
            "queueing",
            "ironing",
            "dusting",
            "baking",
            "drawing",
            "filing");

    final long study;
    final long subject;
    final List<String> paths = new ArrayList<>();
    final List<Run> bouts = new ArrayList<>();

    /** @param last the index of its last image */
    record Run(String label, int last) {}

    SimulatedDay(Installation lab, int labels, int images, int boutCount) throws IOException {
        for (String doing : DOINGS.subList(0, labels / (PLACES.size() * POSTURES.size()))) {
            PLACES.forEach(place -> POSTURES.forEach(posture -> paths.add(place + ";" + posture + ";" + doing)));
        }
        TestApi api = lab.admin();
        study = api.importStudy(new SimulatedFolder()
                .with("study.json", "{\"name\": \"Simulated day\", \"timeZone\": \"UTC\", \"simulated\": true}")
                .with("subjects.csv", "subject\nS1\n")
                .with("recordings.csv", "subject,placement,file\n")
                .zip());
        subject = api.subjectId(study, 0);
        api.post(
                "/api/studies/" + study + "/scheme/import",
                String.join("\n", paths).getBytes(UTF_8));
        JsonNode recording = api.post(
                        "/api/subjects/" + subject + "/cameras",
                        Map.of(
                                "uploads",
                                List.of(api.upload(
                                        "camera.zip", camera(images, boutCount).zip()))))
                .get(0);
        lab.awaitIdle();
        api.post("/api/recordings/" + recording + "/images/release", Map.of("note", "Simulated"));
    }

    /** The bouts begin anywhere, so some are one image long; and some labels are far more common than others. */
    private SimulatedFolder camera(int images, int boutCount) throws IOException {
        Random random = new Random(1);
        List<Integer> used =
                random.ints(0, paths.size()).distinct().limit(USED).boxed().toList();
        int[] lasts = IntStream.concat(
                        random.ints(0, images - 1).distinct().limit(boutCount - 1), IntStream.of(images - 1))
                .sorted()
                .toArray();
        SimulatedFolder folder = new SimulatedFolder();
        int previous = -1;
        for (int i = 0; i < boutCount; i++) {
            int rank = i % 3 == 0 && i / 3 < USED ? i / 3 : (int) (USED * Math.pow(random.nextDouble(), 2));
            rank = rank == previous ? (rank + 1) % USED : rank;
            previous = rank;
            int first = i == 0 ? 0 : lasts[i - 1] + 1;
            Episode scene = new Episode(
                    new Interval(timeUs(first), timeUs(lasts[i] + 1)),
                    Motion.values()[rank % Motion.values().length],
                    List.of("eating", "outdoors", "screen", "reading", "").get(rank % 5));
            Map<Integer, byte[]> views = new HashMap<>();
            for (int image = first; image <= lasts[i]; image++) {
                String name = DateTimeFormatter.ofPattern("uuuuMMdd_HHmmss")
                        .format(Micros.toInstant(timeUs(image)).atZone(ZoneOffset.UTC));
                int view = random.nextInt(VIEWS);
                if (!views.containsKey(view)) {
                    views.put(view, small(SimulatedCamera.picture(scene, timeUs(image))));
                }
                folder.files().put(name + ".jpg", views.get(view));
            }
            bouts.add(new Run(paths.get(used.get(rank)), lasts[i]));
        }
        return folder;
    }

    /** The server's time for an image goes by its size. */
    private static byte[] small(byte[] jpeg) throws IOException {
        BufferedImage reduced = new BufferedImage(160, 120, BufferedImage.TYPE_3BYTE_BGR);
        reduced.createGraphics().drawImage(ImageIO.read(new ByteArrayInputStream(jpeg)), 0, 0, 160, 120, null);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(reduced, "jpg", bytes);
        return bytes.toByteArray();
    }

    static long timeUs(int image) {
        return SimulatedFolder.START_US + Micros.SECOND * SECONDS_APART * image;
    }
}
