package org.boutline.core.report;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Micros;
import org.jsoup.Jsoup;
import org.jspecify.annotations.Nullable;

/** Simulated results, and ways to look into their reports. */
final class SimulatedResults {
    static final List<String> CLASSES = List.of("sitting", "standing", "walking");

    private SimulatedResults() {}

    /** Each subject does each class for 100 s, and the end of each bout is taken for the next class. */
    static ScoredResult result(
            String method,
            List<String> placements,
            Map<String, String> settings,
            List<String> classes,
            int subjects,
            ToIntBiFunction<Integer, Integer> wrongSeconds) {
        List<SubjectResult> tested = new ArrayList<>();
        for (int subject = 0; subject < subjects; subject++) {
            List<Bout> truth = new ArrayList<>();
            List<PredictedBout> predicted = new ArrayList<>();
            for (int label = 0; label < classes.size(); label++) {
                long startUs = label * 100L * Micros.SECOND;
                long endUs = startUs + 100 * Micros.SECOND;
                long slipUs = endUs - wrongSeconds.applyAsInt(subject, label) * Micros.SECOND;
                truth.add(new Bout(startUs, endUs, classes.get(label)));
                predicted.add(new PredictedBout(startUs, slipUs, classes.get(label), 0.9));
                predicted.add(new PredictedBout(slipUs, endUs, classes.get((label + 1) % classes.size()), 0.5));
            }
            Confusion confusion = Confusion.of(
                    classes, truth, predicted.stream().map(PredictedBout::bout).toList());
            tested.add(new SubjectResult("P" + (subject + 1), confusion, null, truth, predicted));
        }
        return ScoredResult.of(
                new Result(method, placements, "loso", settings, classes, tested, List.of(), List.of(), List.of()));
    }

    static ScoredResult at(String placement, int subjects, ToIntBiFunction<Integer, Integer> wrongSeconds) {
        return result("auto", List.of(placement), Map.of(), CLASSES, subjects, wrongSeconds);
    }

    /** Eleven methods and windows at six placement sets, on 19 activities. */
    static List<ScoredResult> largeComparison(int subjects) {
        Random random = new Random(3);
        List<String> classes =
                IntStream.rangeClosed(1, 19).mapToObj(i -> "activity-" + i).toList();
        List<String> placements = List.of("hip", "wrist", "ankle", "chest", "thigh");
        List<ScoredResult> results = new ArrayList<>();
        for (int window = 0; window <= 10; window++) {
            for (List<String> set : Stream.concat(placements.stream().map(List::of), Stream.of(placements))
                    .toList()) {
                int worst = (20 + window) / set.size();
                results.add(result(
                        window == 0 ? "auto" : "wrist-features",
                        set,
                        window == 0 ? Map.of() : Map.of("windowSeconds", "" + window),
                        classes,
                        subjects,
                        (_, _) -> random.nextInt(worst)));
            }
        }
        return results;
    }

    static ReportInput input(List<ScoredResult> results) {
        return input(results, List.of(), null);
    }

    static ReportInput input(
            List<ScoredResult> results,
            List<ReportInput.Person> people,
            ReportInput.@Nullable HumanAgreement agreement) {
        return new ReportInput(
                "Report",
                "Demo",
                "",
                true,
                ZoneOffset.UTC,
                results,
                people,
                new ReportInput.Provenance(1, Instant.EPOCH, "admin", "1.0", 2, 3, "abc", "def"),
                List.of("The labels have changed."),
                agreement);
    }

    static Report report(ScoredResult... results) {
        return Report.of(input(List.of(results)));
    }

    static List<Block> blocks(Report report, View view) {
        return report.sections().stream()
                .flatMap(section -> section.blocks(view).stream())
                .toList();
    }

    static Block.Table table(Report report, String title) {
        return blocks(report, report.defaultView()).stream()
                .filter(block ->
                        block instanceof Block.Table table && table.title().equals(title))
                .map(Block.Table.class::cast)
                .findFirst()
                .orElseThrow();
    }

    static List<String> csv(Block.Table table) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        table.writeCsv(out);
        return out.toString(StandardCharsets.UTF_8).lines().toList();
    }

    static List<String> csv(Report report, String title) {
        return csv(table(report, title));
    }

    static String text(Report report) {
        return Jsoup.parse(report.page()).text();
    }
}
