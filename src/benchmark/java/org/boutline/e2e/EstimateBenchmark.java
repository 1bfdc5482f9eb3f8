package org.boutline.e2e;

import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.core.SharedData;

/**
 * Sets the estimates of runs on the real studies beside the time that they take. The server's processor time shows how
 * much of any difference came from other work on the machine.
 */
public final class EstimateBenchmark {
    /** A study, a method, a validation, and any one placement. */
    private static final List<String> RUNS = List.of(
            "hapt auto loso",
            "hapt auto within-subject",
            "hapt wrist-features subject-folds",
            "hapt movelets loso",
            "hapt position-free pooled-split",
            "dsads auto subject-folds",
            "dsads codebook-hmm loso",
            "dsads kernel-discriminant loso torso",
            "dsads movelets-expanded snippet",
            "tug auto subject-folds",
            "tug profile subject-folds wrist",
            "tug state-activity loso",
            "transport auto loso");

    private EstimateBenchmark() {}

    static void main() throws IOException {
        try (Installation lab = new Installation().serve()) {
            TestApi api = lab.admin();
            ProcessHandle server = ProcessHandle.current().children().findAny().orElseThrow();
            Map<String, Long> studies = new HashMap<>();
            for (String run : RUNS) {
                String[] words = run.split(" ", -1);
                if (!studies.containsKey(words[0])) {
                    studies.put(
                            words[0],
                            api.importStudy(SimulatedFolder.read(SharedData.path("studies/" + words[0]))
                                    .zip()));
                }
                long study = studies.get(words[0]);
                Map<String, ?> request = Map.of(
                        "method",
                        words[1],
                        "validation",
                        words[2],
                        "placements",
                        words.length > 3 ? List.of(List.of(words[3])) : List.of());
                long estimated = api.post("/api/studies/" + study + "/runs/estimate", request)
                        .get("seconds")
                        .asLong();
                Duration before = processorTime(server);
                double seconds = Stopwatch.seconds(() -> api.run(study, request));
                System.out.printf(
                        Locale.ROOT,
                        "%-40s estimated %3d s, took %5.1f s (%.2f times that), with %d s of processor time%n",
                        run,
                        estimated,
                        seconds,
                        seconds / estimated,
                        processorTime(server).minus(before).toSeconds());
            }
        }
    }

    private static Duration processorTime(ProcessHandle process) {
        return process.info().totalCpuDuration().orElse(Duration.ZERO);
    }
}
