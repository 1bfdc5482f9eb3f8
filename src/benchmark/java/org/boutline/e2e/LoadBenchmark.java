package org.boutline.e2e;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;

/** 25 annotators pan and save on loopback, while a simulated week is imported and a model trains. */
public final class LoadBenchmark {
    private static final int ANNOTATORS = 25;
    private static final int MOST_ROUNDS = 180;

    private LoadBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (Installation lab = new Installation().serve();
                ExecutorService people = Executors.newCachedThreadPool()) {
            SimulatedWeeks weeks = SimulatedWeeks.create(lab, 2);
            weeks.upload(weeks.download(7, 1), "S1", "hip");
            Path arriving = weeks.download(7, 2);
            long subject = weeks.api().subjectId(weeks.study(), 0);
            long trained = weeks.api().importStudy(SimulatedFolder.of(16, 300).zip());
            JsonNode track =
                    weeks.api().get("/api/subjects/" + subject + "/workspace").at("/tracks/0");
            long label = weeks.labels().getFirst();
            List<TestApi> annotators = IntStream.range(0, ANNOTATORS)
                    .mapToObj(n -> TestApi.browser(
                                    lab.base(),
                                    lab.addPerson("annotator" + n, weeks.study(), Role.ANNOTATOR),
                                    Installation.PASSWORD)
                            .with("X-Requested-With", "benchmark"))
                    .toList();
            Stopwatch saves = new Stopwatch();
            Stopwatch pans = new Stopwatch();
            AtomicBoolean busy = new AtomicBoolean(true);
            List<Future<Integer>> saved = new ArrayList<>();
            for (TestApi annotator : annotators) {
                String set = SimulatedWeeks.ownSet(annotator, subject);
                Random random = new Random(saved.size());
                saved.add(people.submit(() -> {
                    int round = 0;
                    for (; round < MOST_ROUNDS && busy.get(); round++) {
                        Thread.sleep(500 + random.nextInt(1_000));
                        pans.time(() ->
                                annotator.bytes(SimulatedWeeks.tile(subject, track, 6 + random.nextInt(10), random)));
                        long startUs = SimulatedWeeks.START_US + round * Micros.MINUTE;
                        Edit edit = Edit.adding(
                                "",
                                List.of(new LabelledBout(
                                        label,
                                        new Interval(startUs, startUs + Micros.MINUTE),
                                        LabelledBout.Origin.PERSON)));
                        saves.time(() -> annotator.post(set + "/edits", edit));
                    }
                    return round;
                }));
            }
            double seconds = Stopwatch.seconds(() -> {
                JsonNode run = weeks.api().post("/api/studies/" + trained + "/runs", Map.of());
                weeks.upload(arriving, "S2", "hip");
                weeks.api().done(run);
            });
            busy.set(false);
            int sent = 0;
            for (Future<Integer> count : saved) {
                sent += count.get();
            }
            System.out.printf(
                    Locale.ROOT,
                    "For %.0f s, with no request failing%nSaves: %s%nTiles: %s%n%d edits acknowledged, %d stored%n",
                    seconds,
                    saves,
                    pans,
                    sent,
                    lab.number("select count(*) from bout where label_id = " + label));
        }
    }
}
