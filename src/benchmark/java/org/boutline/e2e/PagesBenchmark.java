package org.boutline.e2e;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;

/** Times the same pages in a simulated study of 40 subjects and in one of 400. */
public final class PagesBenchmark {
    private static final List<String> PAGES =
            List.of("", "/subjects", "/recordings", "/quality", "/labels", "/runs", "/audit", "/subjects/FIRST");

    private PagesBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab = new Installation().serve();
                Visitor visitor = new Visitor(lab).signIn("admin")) {
            TestApi api = lab.admin();
            List<Long> studies = Stream.of(40, 400)
                    .map(subjects ->
                            api.importStudy(SimulatedFolder.of(subjects, 10).zip()))
                    .toList();
            for (String page : PAGES) {
                List<Stopwatch> watches = List.of(new Stopwatch(), new Stopwatch());
                for (int round = 0; round < 12; round++) {
                    long study = studies.get(round % 2);
                    String path = "studies/" + study + page.replace("FIRST", Long.toString(api.subjectId(study, 0)));
                    (round < 2 ? new Stopwatch() : watches.get(round % 2)).time(() -> visitor.open(path));
                }
                double small = watches.get(0).percentile(50);
                double large = watches.get(1).percentile(50);
                System.out.printf(
                        Locale.ROOT,
                        "%-16s %4.0f ms at 40, %4.0f ms at 400, ratio %.2f%n",
                        page.isEmpty() ? "overview" : page,
                        small,
                        large,
                        large / small);
            }
        }
    }
}
