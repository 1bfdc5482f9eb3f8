package org.boutline.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.CDPSession;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.time.Micros;
import org.boutline.server.annotation.Edit;

/** The workspace on a simulated week: three placements at 100 Hz, 21,000 images and 5,000 bouts. */
public final class WorkspaceBenchmark {
    private static final int IMAGES = 21_000;
    private static final int DRAWN = 100;

    /** The script time that one key costs until its frame is drawn, for each of several presses. */
    private static final String PRESS = """
            async ([keys, pauseMs]) => {
              const workspace = document.querySelector('bout-workspace');
              const times = [];
              for (const key of keys) {
                await new Promise((done) => setTimeout(() => requestAnimationFrame(done), pauseMs));
                const start = performance.now();
                workspace.dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true, composed: true }));
                workspace.requestUpdate();
                await workspace.updateComplete;
                const sheet = workspace.shadowRoot.querySelector('image-sheet');
                await sheet.updateComplete;
                if (sheet.hasAttribute('pictured') && workspace.ariaBusy === 'false') times.push(performance.now() - start);
              }
              return times;
            }""";

    private WorkspaceBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab =
                new Installation().with("BOUTLINE_MEMORY", "512m").serve()) {
            SimulatedWeeks weeks = SimulatedWeeks.create(lab, 1);
            for (String placement : List.of("hip", "wrist", "thigh")) {
                weeks.upload(weeks.download(7, placement.length() + placement.charAt(0)), "S1", placement);
            }
            long subject = weeks.api().subjectId(weeks.study(), 0);
            addImages(weeks, subject);
            weeks.api()
                    .post(
                            SimulatedWeeks.ownSet(weeks.api(), subject) + "/edits",
                            Edit.adding("", SimulatedWeeks.bouts(weeks.labels(), 5_000, 1)));
            tiles(weeks.api(), subject);
            try (Visitor visitor = new Visitor(lab).signIn("admin")) {
                browse(visitor, lab.base() + "studies/" + weeks.study() + "/subjects/" + subject + "?for=label");
            }
        }
    }

    /** A hundred are drawn and read; the rest are copies of those, made in the database. */
    private static void addImages(SimulatedWeeks weeks, long subject) throws IOException {
        TestApi api = weeks.api();
        JsonNode recording = api.post(
                        "/api/subjects/" + subject + "/cameras",
                        Map.of(
                                "uploads",
                                List.of(api.upload(
                                        "camera.zip",
                                        SimulatedFolder.camera(DRAWN).zip()))))
                .get(0);
        weeks.lab().awaitIdle();
        api.post("/api/recordings/" + recording + "/images/release", Map.of("note", "Simulated"));
        weeks.lab().query("""
                with drawn as (delete from image returning *),
                copies as (select nextval(pg_get_serial_sequence('blob', 'id')) copy_id, %d + n * %d time_us, drawn.*
                  from generate_series(0::bigint, %d) n join drawn on n %% %d = id %% %d),
                blobs as (insert into blob (id, study_id, size)
                  select copy_id, study_id, size from copies join blob on blob.id = blob_id),
                parts as (insert into blob_part (blob_id, position, data, size, crc32c)
                  select copy_id, position, data, size, crc32c from copies join blob_part using (blob_id))
                insert into image (recording_id, device_us, name, blob_id, thumbnail_bytes, reduced_bytes, original_bytes)
                select recording_id, time_us, name, copy_id, thumbnail_bytes, reduced_bytes, original_bytes from copies""".formatted(SimulatedWeeks.START_US, 7 * Micros.DAY / IMAGES, IMAGES - 1, DRAWN, DRAWN));
    }

    private static void tiles(TestApi api, long subject) {
        JsonNode tracks = api.get("/api/subjects/" + subject + "/workspace").get("tracks");
        Random random = new Random(1);
        IntStream.range(0, 300)
                .forEach(i -> api.bytes(SimulatedWeeks.tile(subject, tracks.get(i % 3), 2 + i % 19, random)));
        Stopwatch all = new Stopwatch();
        double worst = 0;
        for (int level = 2; level <= 20; level++) {
            Stopwatch one = new Stopwatch();
            for (int i = 0; i < 60; i++) {
                String tile = SimulatedWeeks.tile(subject, tracks.get(i % 3), level, random);
                all.time(() -> one.time(() -> api.bytes(tile)));
            }
            worst = Math.max(worst, one.percentile(95));
        }
        System.out.printf(
                Locale.ROOT, "Tiles of 2 s to 6 days: %s; the worst level's 95th percentile is %.1f ms%n", all, worst);
    }

    private static void browse(Visitor visitor, String address) {
        Stopwatch opening = new Stopwatch();
        CDPSession tools = visitor.page.context().newCDPSession(visitor.page);
        for (int i = 0; i < 7; i++) {
            visitor.open("");
            double seconds = Stopwatch.seconds(() -> {
                visitor.page.navigate(address);
                visitor.page.waitForFunction("() => { const w = document.querySelector('bout-workspace');"
                        + " return w?.ariaBusy === 'false' && w.shadowRoot.querySelector('image-sheet[pictured]'); }");
            });
            if (i == 0) {
                System.out.printf(Locale.ROOT, "First drawn, with nothing cached: %.0f ms%n", 1_000 * seconds);
            } else {
                opening.add(1_000 * seconds);
            }
        }
        System.out.println("Drawn again: " + opening);
        System.out.println("Next image: " + press(visitor, Collections.nCopies(100, "ArrowRight"), 80));
        List<String> panning = IntStream.range(0, 100)
                .mapToObj(i -> i % 2 == 0 ? "PageDown" : "PageUp")
                .toList();
        press(visitor, panning.subList(0, 8), 400);
        System.out.println("Pan: " + press(visitor, panning, 150));
        for (int seen = 0; seen <= 1_500; seen += 250) {
            tools.send("HeapProfiler.collectGarbage");
            System.out.printf(
                    Locale.ROOT,
                    "After %d more images: %.1f MB of script heap, %d page elements%n",
                    seen,
                    tools.send("Runtime.getHeapUsage").get("usedSize").getAsDouble() / 1e6,
                    tools.send("Memory.getDOMCounters").get("nodes").getAsInt());
            press(visitor, Collections.nCopies(seen < 1_500 ? 250 : 0, "ArrowRight"), 10);
        }
    }

    private static Stopwatch press(Visitor visitor, List<String> keys, int pauseMs) {
        Stopwatch watch = new Stopwatch();
        ((List<?>) visitor.page.evaluate(PRESS, List.of(keys, pauseMs)))
                .forEach(ms -> watch.add(((Number) ms).doubleValue()));
        return watch;
    }
}
