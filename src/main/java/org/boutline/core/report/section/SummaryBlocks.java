package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Metric;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.HeatMap;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Ramp;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ShownResults;
import org.boutline.core.report.stats.Measure;

/** The first section: the answer, the warnings, and each activity at each placement. */
record SummaryBlocks(ReportInput input, Comparison comparison, NamedResult chosen, Metric metric) {
    List<Block> blocks() {
        ShownResults lineup = ShownResults.of(comparison, chosen);
        List<Block> blocks = new ArrayList<>();
        blocks.add(new Answer(comparison, comparison.ranked().getFirst()).block());
        blocks.addAll(WarningBlocks.blocks(input, comparison));
        blocks.add(heatMap(lineup));
        blocks.add(heatMapTable(lineup));
        blocks.add(scores(lineup));
        return blocks;
    }

    private String title() {
        boolean methodsAlone = comparison.all().size() > 1
                && comparison.distinct(NamedResult::placement).size() == 1;
        return metric.title() + " by activity and " + (methodsAlone ? "method" : "placement");
    }

    private Block heatMap(ShownResults lineup) {
        List<String> activities = lineup.activities();
        HeatMap map = new HeatMap(
                new HeatMap.Side("", activities),
                new HeatMap.Side("", lineup.names()),
                new HeatMap.Scale(metric.title(), Ramp.SCORE, 0, 1),
                (row, column) -> cell(lineup.candidates().get(column), activities.get(row)));
        return new Block.Figure(
                title(), "%s All subjects are pooled. %s".formatted(metric.definition(), lineup.note()), map.draw());
    }

    private HeatMap.Cell cell(NamedResult candidate, String activity) {
        int label = candidate.classes().indexOf(activity);
        Confusion pooled = candidate.pooled();
        if (label < 0 || pooled.labelledSeconds(label) <= 0) {
            return new HeatMap.Cell(Double.NaN, Markup.MISSING, activity + " was not scored in " + candidate.name());
        }
        double value = metric.of(pooled, label);
        String figures = Stream.of(Metric.values())
                .map(one -> one.title() + " " + Markup.number(one.of(pooled, label), 2))
                .collect(Collectors.joining(", "));
        return new HeatMap.Cell(
                value,
                Markup.number(value, 2),
                "%s\n%s\n%s\n%s labelled"
                        .formatted(activity, candidate.name(), figures, Words.duration(pooled.labelledSeconds(label))),
                new HeatMap.Target(candidate.index(), label));
    }

    private Block heatMapTable(ShownResults lineup) {
        TableBuilder table = new TableBuilder(Column.text("Activity"))
                .columns(lineup.names().stream().map(Column::score));
        for (String activity : lineup.activities()) {
            table.row(activity)
                    .cells(lineup.candidates().stream()
                            .map(one -> metric.of(one.pooled(), one.classes().indexOf(activity)))
                            .toList());
        }
        return table.folded(title() + ", as a table", lineup.note());
    }

    private Block scores(ShownResults lineup) {
        TableBuilder table = new TableBuilder(Column.text("Result"), Column.number("Subjects", 0))
                .columns(Stream.of(Measure.MACRO_F1, Measure.ACCURACY, Measure.KAPPA)
                        .map(measure -> Column.estimate(measure.title())));
        for (int i = 0; i < lineup.candidates().size(); i++) {
            NamedResult one = lineup.candidates().get(i);
            table.row(
                    lineup.names().get(i),
                    one.subjects().size(),
                    one.estimate(Measure.MACRO_F1),
                    one.estimate(Measure.ACCURACY),
                    one.estimate(Measure.KAPPA));
        }
        return table.build(
                "Overall scores",
                "With 95% intervals from resampling the subjects. Accuracy is the share of labelled time that was right; kappa is agreement beyond chance. "
                        + lineup.note());
    }
}
