package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.ForestPlot;
import org.boutline.core.report.chart.HeatMap;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Ramp;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.Approach;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ScoreDifference;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Measure;

/** The scores of all results, and the differences between them. */
record ComparisonBlocks(Comparison comparison, NamedResult chosen) {
    private static final int MOST_ROWS = 24;

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        if (comparison.ranked().size() == 1) {
            blocks.add(measures());
            return blocks;
        }
        blocks.add(ranking());
        if (comparison.distinct(NamedResult::approach).size() > 1
                && comparison.distinct(NamedResult::placement).size() > 1) {
            blocks.add(grid());
        }
        blocks.addAll(differences());
        if (comparison.distinct(one -> one.approach().method()).size() > 1) {
            blocks.add(byMethod());
        }
        blocks.addAll(new WindowBlocks(comparison).blocks());
        blocks.add(allScores());
        return blocks;
    }

    private Block measures() {
        TableBuilder table = new TableBuilder(Column.text("Measure"), Column.estimate("Score"), Column.text("Meaning"));
        for (Measure measure : Measure.values()) {
            table.row(
                    measure.title(),
                    chosen.estimate(measure),
                    switch (measure) {
                        case MACRO_F1 -> "The mean F1 of the activities, so rare ones count as much as common ones.";
                        case ACCURACY -> "The share of the labelled time that was right.";
                        case BALANCED_ACCURACY -> "The mean recall of the activities.";
                        case KAPPA -> "Agreement with the labels beyond chance: 0 is chance and 1 is perfect.";
                    });
        }
        table.row(
                "Doubly averaged F1",
                Estimate.alone(Scores.doublyAveragedF1(chosen.confusions()).orElse(Double.NaN)),
                "Class-weighted F1, averaged over subjects and then over activities.");
        return table.build("All scores", "With 95% intervals from resampling the subjects.");
    }

    private Block ranking() {
        List<NamedResult> ranked = comparison.ranked();
        List<ForestPlot.Row> rows = ranked.stream()
                .limit(MOST_ROWS)
                .map(one -> new ForestPlot.Row(
                        comparison.shortName(one), one.estimate(Measure.MACRO_F1), one.equals(chosen)))
                .toList();
        return new Block.Figure(
                rows.size() < ranked.size()
                        ? "The best %s of %s results".formatted(rows.size(), ranked.size())
                        : "The results, best first",
                "Lines are 95% intervals from resampling the subjects. Overlapping intervals do not mean that two results are equal: the paired differences decide that.",
                new ForestPlot("Macro-F1", rows, false).draw());
    }

    private Block grid() {
        List<Approach> approaches = comparison.distinct(NamedResult::approach);
        List<String> placements = comparison.distinct(NamedResult::placement);
        HeatMap map = new HeatMap(
                new HeatMap.Side(
                        "", approaches.stream().map(comparison::shortName).toList()),
                new HeatMap.Side("", placements),
                new HeatMap.Scale("Macro-F1", Ramp.SCORE, 0, 1),
                (row, column) -> comparison
                        .best(one -> one.approach().equals(approaches.get(row))
                                && one.placement().equals(placements.get(column)))
                        .map(ComparisonBlocks::gridCell)
                        .orElseGet(() -> new HeatMap.Cell(Double.NaN, Markup.MISSING, "Not evaluated")));
        return new Block.Figure("Macro-F1 by method and placement", "All subjects are pooled.", map.draw());
    }

    private static HeatMap.Cell gridCell(NamedResult candidate) {
        Estimate macroF1 = candidate.estimate(Measure.MACRO_F1);
        return new HeatMap.Cell(
                macroF1.value(),
                Markup.number(macroF1.value(), 2),
                candidate.name() + "\nMacro-F1 " + Words.estimate(macroF1));
    }

    private List<Block> differences() {
        TableBuilder table = new TableBuilder(
                Column.text("Compared with"),
                Column.number("Subjects", 0),
                Column.estimate("Lead in macro-F1"),
                Column.estimate("Lead in accuracy"),
                Column.text("The lead in macro-F1 is"));
        List<ForestPlot.Row> rows = new ArrayList<>();
        boolean few = comparison.ranked().size() <= MOST_ROWS;
        for (NamedResult other :
                comparison.ranked().stream().filter(one -> !one.equals(chosen)).toList()) {
            ScoreDifference lead = ScoreDifference.of(chosen, other);
            table.row(comparison.shortName(other), lead.subjects(), lead.macroF1(), lead.accuracy(), lead.verdict());
            boolean peer = few
                    || other.approach().equals(chosen.approach())
                    || other.placement().equals(chosen.placement());
            if (peer && lead.isDefined() && rows.size() < MOST_ROWS) {
                rows.add(new ForestPlot.Row(comparison.shortName(other), lead.macroF1(), false));
            }
        }
        String caption =
                "The score of %s minus that of each other result, on the same subjects. The intervals are not corrected for the number of comparisons."
                        .formatted(Words.quoted(chosen.name()));
        if (rows.isEmpty()) {
            return List.of(table.build("Paired differences", caption));
        }
        return List.of(
                new Block.Figure(
                        "Paired differences",
                        caption + " A point is filled if its interval excludes zero."
                                + (few ? "" : " Shown are results that share its method or its placements."),
                        new ForestPlot("Lead in macro-F1", rows, true).draw()),
                table.folded("Paired differences, as a table", caption));
    }

    private Block byMethod() {
        TableBuilder table = new TableBuilder(
                Column.text("Method"),
                Column.text("Best with"),
                Column.estimate("Macro-F1"),
                Column.estimate("Accuracy"));
        Set<String> seen = new HashSet<>();
        for (NamedResult one : comparison.ranked()) {
            if (seen.add(one.approach().method())) {
                String details = one.approach().detailText();
                table.row(
                        one.approach().method(),
                        one.placement() + (details.isEmpty() ? "" : ", " + details),
                        one.estimate(Measure.MACRO_F1),
                        one.estimate(Measure.ACCURACY));
            }
        }
        return table.build(
                "The best result of each method",
                "A method that was tried with more settings has had more chances to do well.");
    }

    private Block allScores() {
        TableBuilder table = new TableBuilder(Column.text("Result"))
                .columns(Stream.of(Measure.values()).map(measure -> Column.estimate(measure.title())))
                .columns(Stream.of(Column.score("Doubly averaged F1")));
        for (NamedResult one : comparison.ranked()) {
            table.row(comparison.shortName(one))
                    .cells(Stream.of(Measure.values()).map(one::estimate).toList())
                    .cells(List.of(Scores.doublyAveragedF1(one.confusions()).orElse(Double.NaN)));
        }
        return table.build(
                "All scores",
                "With 95% intervals. Balanced accuracy is the mean recall of the activities. The doubly averaged F1 is the class-weighted F1, averaged over subjects and then over activities.");
    }
}
