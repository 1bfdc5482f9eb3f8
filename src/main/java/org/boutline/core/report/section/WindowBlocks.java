package org.boutline.core.report.section;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.boutline.core.report.Block;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.XyChart;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Measure;

/** Accuracy against the length of the window, for each method that was run with several. */
record WindowBlocks(Comparison comparison) {
    private static final String WINDOW = "windowSeconds";

    List<Block> blocks() {
        List<NamedResult> swept = comparison.all().stream()
                .filter(one -> one.isScored() && one.approach().details().containsKey(WINDOW))
                .toList();
        if (swept.stream().map(NamedResult::placement).distinct().count() == 1) {
            return List.of(figure("at " + swept.getFirst().placement(), grouped(swept, WindowBlocks::family)));
        }
        return grouped(swept, WindowBlocks::family).entrySet().stream()
                .map(family -> figure(
                        "for " + Words.quoted(family.getKey()), grouped(family.getValue(), NamedResult::placement)))
                .toList();
    }

    private static Block figure(String scope, Map<String, List<NamedResult>> lines) {
        List<XyChart.Series> series = lines.entrySet().stream()
                .map(line -> series(line.getKey(), line.getValue()))
                .toList();
        return new Block.Figure(
                "Accuracy against window length " + scope,
                "Scoring is by time, so short and long windows are judged on the same instants.",
                new XyChart("Window length (s)", "Accuracy", XyChart.Style.MARKED_LINES, series).draw());
    }

    private static XyChart.Series series(String name, List<NamedResult> candidates) {
        List<NamedResult> sorted = candidates.stream()
                .sorted(Comparator.comparingDouble(WindowBlocks::seconds))
                .toList();
        return new XyChart.Series(
                name,
                sorted.stream().mapToDouble(WindowBlocks::seconds).toArray(),
                sorted.stream()
                        .mapToDouble(one -> one.estimate(Measure.ACCURACY).value())
                        .toArray(),
                false);
    }

    private static double seconds(NamedResult candidate) {
        return Double.parseDouble(candidate.result().settings().getOrDefault(WINDOW, "NaN"));
    }

    private static String family(NamedResult candidate) {
        return candidate.approach().without(WINDOW).name();
    }

    private static Map<String, List<NamedResult>> grouped(
            List<NamedResult> candidates, Function<NamedResult, String> key) {
        return candidates.stream().collect(Collectors.groupingBy(key, LinkedHashMap::new, Collectors.toList()));
    }
}
