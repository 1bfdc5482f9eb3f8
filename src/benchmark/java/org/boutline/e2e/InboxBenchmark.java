package org.boutline.e2e;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;

/** Times the inbox with the usual 40 simulated files, and with ten and fifty times as many, two for each subject. */
public final class InboxBenchmark {
    private static final int REPEATS = 7;

    private InboxBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab =
                        new Installation().with("BOUTLINE_MEMORY", "512m").serve();
                Visitor visitor = new Visitor(lab).signIn("admin")) {
            List<Integer> sizes = List.of(40, 400, 2_000);
            List<SimulatedWeeks> studies =
                    sizes.stream().map(files -> filled(lab, files)).toList();
            lab.awaitIdle();
            // The first round only warms the server up.
            for (int round = 0; round < 2; round++) {
                for (int i = 0; i < sizes.size(); i++) {
                    TestApi api = studies.get(i).api();
                    long study = studies.get(i).study();
                    double route = median(() -> api.get("/api/studies/" + study + "/inbox"));
                    double page = median(() ->
                            visitor.open("studies/" + study + "/recordings").sees("to confirm"));
                    if (round > 0) {
                        System.out.printf(
                                Locale.ROOT,
                                "%d files: the route %.3f s, the page %.2f s%n",
                                sizes.get(i),
                                route,
                                page);
                    }
                }
            }
        }
        System.exit(0);
    }

    private static SimulatedWeeks filled(Installation lab, int files) {
        SimulatedWeeks study = SimulatedWeeks.create(lab, files / 2);
        SimulatedFolder zip = new SimulatedFolder();
        for (int n = 0; n < files; n++) {
            zip.with("S" + (n / 2 + 1) + (n % 2 == 0 ? "_hip.csv" : "_wrist.csv"), table(n));
        }
        long upload = study.api().upload("downloads.zip", zip.zip());
        study.api().post("/api/studies/" + study.study() + "/inbox", Map.of("uploads", List.of(upload)));
        return study;
    }

    private static String table(int n) {
        return IntStream.range(0, 50)
                .mapToObj(i -> SimulatedFolder.START.plusSeconds(n).plusMillis(40L * i) + "," + i % 5 / 100.0 + ",0,1")
                .collect(Collectors.joining("\n", "time,x,y,z\n", "\n"));
    }

    private static double median(Runnable work) {
        return DoubleStream.generate(() -> Stopwatch.seconds(work))
                .limit(REPEATS)
                .sorted()
                .toArray()[REPEATS / 2];
    }
}
