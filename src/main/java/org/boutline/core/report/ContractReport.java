package org.boutline.core.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.report.stats.Boundaries;
import org.boutline.core.report.stats.BoutLengths;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.Familiarity;
import org.boutline.core.report.stats.ScoredTime;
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
            List<String> warnings,
            @Nullable Double expectedCalibrationError,
            @Nullable ByBoutLength byBoutLength,
            @Nullable ByBoundary byBoundary,
            @Nullable Double unfamiliarShare,
            @Nullable ByFamiliarity byFamiliarity) {

        /** For a result of which only the confusion matrices are known. */
        public Entry(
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
                List<String> warnings) {
            this(
                    method,
                    placements,
                    validation,
                    settings,
                    accuracy,
                    balancedAccuracy,
                    macroF1,
                    kappa,
                    scoredSeconds,
                    subjects,
                    activities,
                    warnings,
                    null,
                    null,
                    null,
                    null,
                    null);
        }
    }

    /** A part of the scored time. */
    public record Part(double seconds, @Nullable Double accuracy) {}

    /** The time in bouts from one length up to, but not including, another. The last band has no upper limit. */
    public record Band(
            int fromSeconds,
            @Nullable Integer toSeconds,
            double seconds,
            @Nullable Double accuracy) {}

    public record ByBoutLength(List<Band> bands, Part unknown, boolean longBoutsOnly) {}

    public record ByBoundary(int withinSeconds, Part near, Part besideUnlabelled, Part far) {}

    public record ByFamiliarity(Part unfamiliar, Part familiar, Part unchecked) {}

    public record ActivityScores(
            @Nullable Double precision,
            @Nullable Double recall,
            @Nullable Double f1,
            double labelledSeconds) {}

    public static ContractReport of(List<ScoredResult> results) {
        return of(results, List.of());
    }

    /** @param warnings of the whole run, which every result then has before its own */
    public static ContractReport of(List<ScoredResult> results, List<String> warnings) {
        return new ContractReport(
                results.stream().map(scored -> entry(scored, warnings)).toList());
    }

    private static Entry entry(ScoredResult scored, List<String> runWarnings) {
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
        Optional<Breakdown> breakdown = scored.breakdown();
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
                Stream.concat(runWarnings.stream(), scored.warnings().stream()).toList(),
                breakdown.map(sum -> orNull(sum.reliability().expectedError())).orElse(null),
                breakdown.map(sum -> byBoutLength(sum.lengths())).orElse(null),
                breakdown.map(sum -> byBoundary(sum.boundaries())).orElse(null),
                breakdown
                        .map(sum -> orNull(sum.familiarity().unfamiliarShare()))
                        .orElse(null),
                breakdown.map(sum -> byFamiliarity(sum.familiarity())).orElse(null));
    }

    private static ByBoutLength byBoutLength(BoutLengths lengths) {
        List<Integer> from = BoutLengths.FROM_SECONDS;
        List<Band> bands = new ArrayList<>();
        for (int i = 0; i < from.size(); i++) {
            ScoredTime time = lengths.bands().get(i);
            bands.add(new Band(
                    from.get(i),
                    i + 1 < from.size() ? from.get(i + 1) : null,
                    time.seconds(),
                    orNull(time.accuracy())));
        }
        return new ByBoutLength(bands, part(lengths.unknown()), lengths.longOnly());
    }

    private static ByBoundary byBoundary(Boundaries boundaries) {
        return new ByBoundary(
                Boundaries.NEAR_SECONDS,
                part(boundaries.near()),
                part(boundaries.besideUnlabelled()),
                part(boundaries.far()));
    }

    private static @Nullable ByFamiliarity byFamiliarity(Familiarity familiarity) {
        return familiarity.unfamiliarShare().isEmpty()
                ? null
                : new ByFamiliarity(
                        part(familiarity.unfamiliar()), part(familiarity.familiar()), part(familiarity.unchecked()));
    }

    private static Part part(ScoredTime time) {
        return new Part(time.seconds(), orNull(time.accuracy()));
    }

    private static @Nullable Double orNull(OptionalDouble figure) {
        return figure.isPresent() ? figure.getAsDouble() : null;
    }
}
