package org.boutline.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Preset;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.folder.FolderStudy;
import org.boutline.core.method.Method;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.report.ContractReport;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.results.IdleSettings;
import org.boutline.core.report.section.TimeRows;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.study.StudyData;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Trains and scores a study folder. */
@Command(name = "evaluate", description = "Train and score on a study folder or zip, without a database.")
final class EvaluateCommand implements Callable<Integer> {
    @Parameters(paramLabel = "STUDY")
    Path study;

    @Option(
            names = "--method",
            paramLabel = "ID",
            completionCandidates = MethodIds.class,
            description = "One or more of ${COMPLETION-CANDIDATES} (default: ${DEFAULT-VALUE}).")
    String method = Methods.ALL.getFirst().id();

    @Option(
            names = "--placements",
            split = ",",
            paramLabel = "a,b,a+b",
            hideParamSyntax = true,
            description = "Default: each alone, and all together.")
    List<String> placements = new ArrayList<>();

    @Option(
            names = "--validation",
            paramLabel = "V",
            completionCandidates = ValidationIds.class,
            description = "One of ${COMPLETION-CANDIDATES} (default: loso, or the paper's).")
    @Nullable
    String validation;

    @Option(
            names = "--paper-task",
            description =
                    "Take the classes, validation and measure of the first method's paper, unless they are given.")
    boolean paperTask;

    @Option(
            names = "--set",
            paramLabel = "key=value",
            description = "A setting of the run, the validation or the method.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--json", description = "Print only JSON.")
    boolean json;

    static final class MethodIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Methods.ALL.stream().map(Method::id).iterator();
        }
    }

    static final class ValidationIds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Validations.ALL.stream().map(Validation::id).iterator();
        }
    }

    @Override
    public Integer call() {
        Progress progress = Console.progress();
        try (FolderStudy folder = FolderStudy.load(study, progress.part(0, 0.1))) {
            List<Result> results;
            try {
                results = Evaluator.run(folder.data(), spec(folder.data()), progress.part(0.1, 0.99));
            } finally {
                // A subject who was left out may be why the run is refused.
                progress.report(1, "");
                folder.warnings().forEach(warning -> System.err.println("Warning: " + warning));
            }
            List<ScoredResult> scored = results.stream().map(ScoredResult::of).toList();
            printCaveats(scored);
            if (json) {
                Console.printJson(ContractReport.of(scored));
            } else {
                scored.forEach(result -> print(result, results));
            }
        }
        return 0;
    }

    private RunSpec spec(StudyData data) {
        String usual = Validations.ALL.getFirst().id();
        Map<String, String> all = new LinkedHashMap<>(settings);
        if (paperTask) {
            Preset preset = preset(data);
            usual = preset.validation();
            preset.settings().forEach(all::putIfAbsent);
            System.err.println(preset.advice());
            new TreeMap<>(all).forEach((key, value) -> {
                if (!value.isEmpty()) {
                    System.err.println("  " + key + "=" + value);
                }
            });
        }
        return new RunSpec(
                method,
                placements.stream()
                        .map(set -> Arrays.stream(set.split("\\+", -1))
                                .map(String::strip)
                                .toList())
                        .toList(),
                Objects.requireNonNullElse(validation, usual),
                all);
    }

    /** The preset's mapping and activities only work together, so whoever gives one gets neither. */
    private Preset preset(StudyData data) {
        Method first = Methods.byId(method.split(",", -1)[0].strip());
        return settings.containsKey(RunSettings.MAPPING.key()) || settings.containsKey(RunSettings.ACTIVITIES.key())
                ? Preset.withoutClasses(first)
                : Preset.of(
                        first,
                        data.activities(),
                        settings.getOrDefault(RunSettings.LAYER.key(), "").strip());
    }

    private static void printCaveats(List<ScoredResult> scored) {
        scored.stream()
                .flatMap(result -> result.result().notes().stream())
                // This command draws none.
                .filter(note -> !note.contains("charts of the model"))
                .distinct()
                .forEach(note -> System.err.println("Note: " + note));
        Stream.concat(
                        scored.stream().flatMap(result -> result.warnings().stream()),
                        IdleSettings.warnings(scored).stream())
                .distinct()
                .forEach(warning -> System.err.println("Warning: " + warning));
    }

    private static void print(ScoredResult scored, List<Result> all) {
        Result result = scored.result();
        Scores scores = scored.pooled().scores();
        Map<String, String> variant = result.distinguishingSettings(all);
        System.out.printf(
                "%s%s on %s, %s%n  accuracy %s, macro-F1 %s, kappa %s, over %.0f s%n",
                result.method(),
                variant.isEmpty() ? "" : " " + variant,
                String.join("+", result.placements()),
                result.validation(),
                Insight.Table.cell(scores.accuracy()),
                Insight.Table.cell(scores.macroF1()),
                Insight.Table.cell(scores.kappa()),
                scored.pooled().scoredSeconds());
        Yardstick measure = Yardstick.of(new Settings(result.settings()));
        if (measure == Yardstick.MEAN_RECALL) {
            System.out.println("  mean recall " + Insight.Table.cell(scores.balancedAccuracy()));
        } else if (measure == Yardstick.DOUBLY_AVERAGED_F1) {
            System.out.println("  doubly averaged F1 "
                    + Insight.Table.cell(Scores.doublyAveragedF1(scored.subjects().stream()
                            .map(SubjectScore::confusion)
                            .toList())));
        }
        int width = Math.max(
                8, result.classes().stream().mapToInt(String::length).max().orElse(0));
        String row = "  %-" + width + "s %10s %10s %10s%n";
        System.out.printf(row, "activity", "precision", "recall", "F1");
        for (int i = 0; i < result.classes().size(); i++) {
            System.out.printf(
                    row,
                    result.classes().get(i),
                    Insight.Table.cell(scores.precision(i)),
                    Insight.Table.cell(scores.recall(i)),
                    Insight.Table.cell(scores.f1(i)));
        }
        scored.breakdown().ifPresent(EvaluateCommand::print);
        System.out.println();
    }

    private static void print(Breakdown breakdown) {
        print("bout length", TimeRows.of(breakdown.lengths()));
        print("boundary", TimeRows.of(breakdown.boundaries()));
        OptionalDouble unfamiliar = breakdown.familiarity().unfamiliarShare();
        if (unfamiliar.isPresent()) {
            print("familiarity", TimeRows.of(breakdown.familiarity()));
        }
        System.out.printf(
                "  expected calibration error %s, unfamiliar share %s%n",
                Insight.Table.cell(breakdown.reliability().expectedError()),
                unfamiliar.isPresent() ? Insight.Table.cell(unfamiliar) : "not checked");
    }

    private static void print(String heading, List<TimeRows.Row> rows) {
        String format = "  %-36s %10s %10s%n";
        System.out.printf(format, heading, "seconds", "accuracy");
        for (TimeRows.Row row : rows) {
            System.out.printf(
                    format,
                    "  " + row.name(),
                    Math.round(row.time().seconds()),
                    Insight.Table.cell(row.time().accuracy()));
        }
    }
}
