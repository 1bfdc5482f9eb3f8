package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.report.Words;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.IdleSettings;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ScoreDifference;

/** The warnings of a report: each once, with the results that it applies to. */
final class WarningBlocks {
    private static final int MOST_SHOWN = 8;

    private WarningBlocks() {}

    static List<Block> blocks(ReportInput input, Comparison comparison) {
        List<String> lines = new ArrayList<>();
        if (input.simulated()) {
            lines.add(
                    "This study is simulated. Its figures show how the report works, and say nothing about real people.");
        }
        List<NamedResult> longOnly = comparison.ranked().stream()
                .filter(NamedResult::testedOnLongBoutsOnly)
                .toList();
        if (!longOnly.isEmpty()) {
            lines.add(ScoredResult.LONG_BOUTS_ONLY + scope(comparison, longOnly));
        }
        List<NamedResult> miscalibrated = comparison.ranked().stream()
                .filter(one ->
                        one.breakdown().filter(ScoredResult::isMiscalibrated).isPresent())
                .toList();
        if (!miscalibrated.isEmpty()) {
            lines.add(ScoredResult.MISCALIBRATED + scope(comparison, miscalibrated));
        }
        lines.addAll(input.warnings());
        lines.addAll(IdleSettings.warnings(input.results()));
        if (comparison.distinct(one -> one.result().validation()).size() > 1) {
            lines.add("The results were validated in different ways, so a lead may come from an easier test.");
        }
        if (comparison.distinct(one -> Set.copyOf(one.classes())).size() > 1) {
            lines.add("The results recognise different sets of activities, so their scores are not alike.");
        }
        if (comparison.ranked().stream()
                .map(one -> one.subjects().size())
                .anyMatch(count -> count > 1 && count < ScoreDifference.FEWEST_SUBJECTS)) {
            lines.add("With fewer than " + ScoreDifference.FEWEST_SUBJECTS
                    + " subjects, the 95% intervals are too narrow to rely on.");
        }
        List<String> ofResults =
                ofResults(comparison).filter(line -> !lines.contains(line)).toList();
        lines.addAll(ofResults.subList(0, Math.min(MOST_SHOWN, ofResults.size())));
        List<Block> blocks = new ArrayList<>();
        if (!lines.isEmpty()) {
            blocks.add(new Block.Prose(Block.Prose.Style.WARNINGS, "Before you rely on these figures", lines));
        }
        TableBuilder rest = new TableBuilder(Column.text("Warning"));
        ofResults.stream().skip(MOST_SHOWN).forEach(rest::row);
        if (!rest.isEmpty()) {
            blocks.add(rest.folded("Further warnings", "About results that ranked lower."));
        }
        return blocks;
    }

    /** Those of the better results first. */
    private static Stream<String> ofResults(Comparison comparison) {
        Map<String, List<NamedResult>> affected = new LinkedHashMap<>();
        for (NamedResult candidate : comparison.ranked()) {
            candidate
                    .result()
                    .warningsFor(candidate.subjects().size(), candidate.pooled())
                    .forEach(warning -> affected.computeIfAbsent(warning, _ -> new ArrayList<>())
                            .add(candidate));
        }
        return affected.entrySet().stream().map(entry -> entry.getKey() + scope(comparison, entry.getValue()));
    }

    private static String scope(Comparison comparison, List<NamedResult> affected) {
        if (affected.size() == comparison.ranked().size()) {
            return "";
        }
        return " This concerns "
                + (affected.size() > 2
                        ? affected.size() + " of the " + comparison.ranked().size() + " results"
                        : Words.list(affected.stream()
                                .map(comparison::shortName)
                                .map(Words::quoted)
                                .toList()))
                + ".";
    }
}
