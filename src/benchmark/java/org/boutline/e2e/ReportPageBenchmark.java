package org.boutline.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;

/** Times opening the report of a comparison, on the study folder given as the argument. */
public final class ReportPageBenchmark {
    private ReportPageBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab = new Installation().serve();
                Visitor visitor = new Visitor(lab).signIn("admin")) {
            TestApi api = lab.admin();
            long study =
                    api.importStudy(SimulatedFolder.read(Path.of(arguments[0])).zip());
            long run = api.run(
                    study,
                    Map.of(
                            "method",
                            "wrist-features",
                            "settings",
                            Map.of("classifier", "tree,naive-bayes", "windowSeconds", "4,8")));
            System.out.println(
                    api.get("/api/runs/" + run + "/report").get("results").size() + " results");
            for (int round = 1; round <= 4; round++) {
                visitor.open("studies/" + study + "/runs");
                System.out.printf(Locale.ROOT, "Opening %d: %.2f s%n", round, Stopwatch.seconds(() -> {
                    visitor.page.getByText("Run " + run + ":").click();
                    visitor.page.locator("[data-result]").first().waitFor();
                }));
            }
        }
    }
}
