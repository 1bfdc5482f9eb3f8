package org.boutline.e2e;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.boutline.SimulatedFolder;
import org.boutline.TestApi;
import org.boutline.server.access.Role;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelledBout;

/** Opens the same report in simulated studies of 40 subjects, whose two annotators gave ever more bouts. */
public final class ReportLabelsBenchmark {
    private static final int SUBJECTS = 40;
    private static final int USUAL_BOUTS = 2_000;

    private ReportLabelsBenchmark() {}

    /** @param arguments another release's launcher, to compare with */
    public static void main(String[] arguments) throws IOException {
        try (Installation lab = new Installation()
                .launchedBy(Path.of(arguments.length == 0 ? "boutline" : arguments[0])
                        .toAbsolutePath())
                .with("BOUTLINE_MEMORY", "512m")
                .serve()) {
            for (int bouts : List.of(10, USUAL_BOUTS, 10 * USUAL_BOUTS)) {
                measure(lab, bouts);
            }
        }
    }

    private static void measure(Installation lab, int boutsEach) {
        TestApi api = lab.admin();
        long study = api.importStudy(
                SimulatedFolder.of(SUBJECTS, 10).with("study.json", """
                        {"name": "Simulated", "timeZone": "UTC", "settings": {"annotatorsMayLabelAnySubject": true,
                          "truthOrder": ["IMPORTED", "ANNOTATOR"]}}""").zip());
        List<Long> labels = new SimulatedWeeks(lab, api, study).labels();
        List<TestApi> annotators = Stream.of("a", "b")
                .map(name -> TestApi.browser(
                                lab.base(), lab.addPerson(name + study, study, Role.ANNOTATOR), Installation.PASSWORD)
                        .with("X-Requested-With", "benchmark"))
                .toList();
        for (int i = 0; i < 2 * SUBJECTS; i++) {
            TestApi annotator = annotators.get(i % 2);
            String edits = SimulatedWeeks.ownSet(annotator, api.subjectId(study, i / 2)) + "/edits";
            List<LabelledBout> bouts = SimulatedWeeks.bouts(labels, boutsEach, i);
            for (int from = 0; from < boutsEach; from += USUAL_BOUTS) {
                annotator.post(edits, Edit.adding("", bouts.subList(from, Math.min(boutsEach, from + USUAL_BOUTS))));
            }
        }
        long run = api.run(
                study,
                Map.of("method", "movelets", "validation", "subject-folds", "placements", List.of(List.of("hip"))));
        Runnable open = () -> api.bytes("/api/runs/" + run + "/report.html");
        double first = Stopwatch.seconds(open);
        Stopwatch later = new Stopwatch();
        for (int round = 0; round < 9; round++) {
            later.time(open);
        }
        TestApi annotator = annotators.getFirst();
        annotator.post(
                SimulatedWeeks.ownSet(annotator, api.subjectId(study, 0)) + "/edits",
                Edit.between("", SimulatedWeeks.bouts(labels, boutsEach, 0).subList(0, 1), List.of()));
        System.out.printf(
                Locale.ROOT,
                "%,d bouts: %.0f ms at first, then %.0f ms at the median, and %.0f ms just after an edit%n",
                2 * SUBJECTS * boutsEach,
                1_000 * first,
                later.percentile(50),
                1_000 * Stopwatch.seconds(open));
    }
}
