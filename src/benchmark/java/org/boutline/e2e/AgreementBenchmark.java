package org.boutline.e2e;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.boutline.TestApi;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;

/** Agreement over 40 simulated subjects, each with a week that two annotators labelled in 2,000 bouts apiece. */
public final class AgreementBenchmark {
    private static final int SUBJECTS = 40;

    private AgreementBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (Installation lab = new Installation().serve()) {
            SimulatedWeeks weeks = SimulatedWeeks.create(lab, SUBJECTS);
            List<TestApi> annotators = Stream.of("a", "b", "c", "d")
                    .map(name -> TestApi.browser(
                                    lab.base(),
                                    lab.addPerson(name, weeks.study(), Role.ANNOTATOR),
                                    Installation.PASSWORD)
                            .with("X-Requested-With", "benchmark"))
                    .toList();
            for (int i = 0; i < 2 * SUBJECTS; i++) {
                TestApi annotator = annotators.get((i / 2 + i % 2) % annotators.size());
                annotator.post(
                        SimulatedWeeks.ownSet(annotator, weeks.api().subjectId(weeks.study(), i / 2)) + "/edits",
                        Edit.adding("", SimulatedWeeks.bouts(weeks.labels(), 2_000, i)));
            }
            for (int round = 1; round <= 4; round++) {
                System.out.printf(
                        Locale.ROOT,
                        "Request %d, in 1 s epochs: %.2f s%n",
                        round,
                        Stopwatch.seconds(
                                () -> weeks.api().get("/api/studies/" + weeks.study() + "/agreement?epochSeconds=1")));
            }
        }
    }
}
