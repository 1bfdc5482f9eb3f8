package org.boutline.core.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.Scores;
import org.jspecify.annotations.Nullable;

/** The report as scripts read it, in JSON. A figure that is undefined is null. */
public record ContractReport(List<Entry> results) {
    public record Entry(
            String method,
            List<String> placements,
            String validation,
            Map<String, String> settings,
            @Nullable Double accuracy,
            @Nullable Double balancedAccuracy,
            @Nullable Double macroF1,
            @Nullable Double kappa,
            double scoredSeconds,
            int subjects,
            Map<String, ActivityScores> activities,
            List<String> warnings) {}

    public record ActivityScores(
            @Nullable Double precision,
            @Nullable Double recall,
            @Nullable Double f1,
            double labelledSeconds) {}

    public static ContractReport of(List<ScoredResult> results) {
        return new ContractReport(results.stream().map(ContractReport::entry).toList());
    }

    private static Entry entry(ScoredResult scored) {
        Result result = scored.result();
        Confusion pooled = scored.pooled();
        Scores scores = pooled.scores();
        Map<String, ActivityScores> activities = new LinkedHashMap<>();
        for (int i = 0; i < result.classes().size(); i++) {
            activities.put(
                    result.classes().get(i),
                    new ActivityScores(
                            orNull(scores.precision(i)),
                            orNull(scores.recall(i)),
                            orNull(scores.f1(i)),
                            pooled.labelledSeconds(i)));
        }
        return new Entry(
                result.method(),
                result.placements(),
                result.validation(),
                new TreeMap<>(result.settings()),
                orNull(scores.accuracy()),
                orNull(scores.balancedAccuracy()),
                orNull(scores.macroF1()),
                orNull(scores.kappa()),
                pooled.scoredSeconds(),
                scored.subjects().size(),
                activities,
                result.warnings());
    }

    private static @Nullable Double orNull(OptionalDouble figure) {
        return figure.isPresent() ? figure.getAsDouble() : null;
    }
}
