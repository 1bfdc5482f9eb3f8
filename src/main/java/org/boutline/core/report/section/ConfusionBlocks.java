package org.boutline.core.report.section;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.chart.HeatMap;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Ramp;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Confusions;

/** What each activity was taken for: as shares, in time, and class-weighted. */
record ConfusionBlocks(NamedResult chosen) {
    private static final String NO_PREDICTION = "no prediction";

    /** A longer time would not fit its cell in seconds. */
    private static final double MOST_SECONDS = 600;

    List<Block> blocks() {
        Confusion pooled = chosen.pooled();
        double longest = Arrays.stream(pooled.seconds())
                .flatMapToDouble(Arrays::stream)
                .max()
                .orElse(0);
        double unitSeconds = longest < MOST_SECONDS ? 1 : longest < 60 * MOST_SECONDS ? 60 : 3600;
        String unit = unitSeconds == 1 ? "Seconds" : unitSeconds == 60 ? "Minutes" : "Hours";
        return List.of(
                figure(
                        "Confusion matrix, normalised",
                        "Each row adds up to 100%, and the diagonal is the recall. Cells under 0.5% are blank.",
                        new HeatMap.Scale("% of labelled time", Ramp.AMOUNT, 0, 100),
                        Confusions.normalised(pooled),
                        100,
                        0),
                figure(
                        "Confusion matrix, in time",
                        "The time of all subjects together.",
                        new HeatMap.Scale(unit, Ramp.AMOUNT, 0, 2 * Math.ceil(longest / unitSeconds / 2)),
                        pooled.seconds(),
                        1 / unitSeconds,
                        1),
                table(),
                figure(
                        "Confusion matrix, class-weighted",
                        "Each row is weighted by one minus its share of the time, so that common activities do not swamp rare ones. Each column adds up to 100%, and the diagonal is the class-weighted precision.",
                        new HeatMap.Scale("% of weighted predictions", Ramp.AMOUNT, 0, 100),
                        Confusions.classWeighted(pooled),
                        100,
                        0));
    }

    private List<String> columns() {
        boolean unpredicted = chosen.pooled().predictedSeconds(chosen.classes().size()) > 0;
        return Stream.concat(chosen.classes().stream(), unpredicted ? Stream.of(NO_PREDICTION) : Stream.empty())
                .toList();
    }

    private Block figure(
            String title, String caption, HeatMap.Scale scale, double[][] values, double factor, int smallDecimals) {
        List<String> columns = columns();
        HeatMap map = new HeatMap(
                new HeatMap.Side("Labelled", chosen.classes()),
                new HeatMap.Side("Predicted", columns),
                scale,
                (row, column) -> {
                    double value = factor * values[row][column];
                    String text = Markup.number(value, value < 9.95 ? smallDecimals : 0);
                    return new HeatMap.Cell(
                            value,
                            text.matches("[0.]+") ? "" : text,
                            "Labelled: %s\nPredicted: %s\n%s: %s"
                                    .formatted(
                                            chosen.classes().get(row),
                                            columns.get(column),
                                            scale.title(),
                                            Markup.number(value, 1)));
                });
        return new Block.Figure(title, chosen.name() + ". " + caption, map.draw());
    }

    private Block table() {
        List<String> columns = columns();
        TableBuilder table = new TableBuilder(Column.text("Labelled"))
                .columns(columns.stream().map(name -> Column.number(name, 1)));
        for (int row = 0; row < chosen.classes().size(); row++) {
            table.row(chosen.classes().get(row))
                    .cells(Arrays.stream(chosen.pooled().seconds()[row])
                            .limit(columns.size())
                            .boxed()
                            .toList());
        }
        return table.folded(
                "Confusion matrix in seconds, as a table", chosen.name() + ". Columns are the predictions.");
    }
}
