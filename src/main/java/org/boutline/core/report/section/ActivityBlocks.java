package org.boutline.core.report.section;

import java.util.Comparator;
import java.util.List;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Metric;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.BoxPlot;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ShownResults;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Spread;

/** Each activity's scores, and how they vary among subjects. */
record ActivityBlocks(ShownResults lineup, NamedResult chosen, Metric metric) {
    List<Block> blocks() {
        int reference = lineup.candidates().indexOf(chosen);
        List<BoxPlot.Group> groups = lineup.activities().stream()
                .map(activity -> new BoxPlot.Group(
                        activity,
                        lineup.candidates().stream()
                                .map(one -> points(one, activity))
                                .toList()))
                .sorted(Comparator.comparingDouble(
                        group -> -median(group.points().get(reference))))
                .toList();
        String order = lineup.candidates().size() > 1
                ? " for " + Words.quoted(lineup.names().get(reference))
                : "";
        Block boxes = new Block.Figure(
                metric.title() + " of each activity across subjects",
                "Boxes span the middle half of the subjects, with a line at the median. Whiskers reach 1.5 box lengths at most, and points are the subjects beyond. Activities are ordered by their median%s. %s"
                        .formatted(order, lineup.note()),
                new BoxPlot(metric.title(), lineup.names(), groups).draw());
        return List.of(boxes, medians(groups), scores());
    }

    private List<BoxPlot.Point> points(NamedResult candidate, String activity) {
        int label = candidate.classes().indexOf(activity);
        return candidate.subjects().stream()
                .map(subject -> new BoxPlot.Point(subject.subject(), metric.of(subject.confusion(), label)))
                .toList();
    }

    private static double median(List<BoxPlot.Point> points) {
        return Spread.of(points.stream().mapToDouble(BoxPlot.Point::value).toArray())
                .median();
    }

    private Block medians(List<BoxPlot.Group> groups) {
        TableBuilder table = new TableBuilder(Column.text("Activity"))
                .columns(lineup.names().stream().map(Column::score));
        groups.forEach(group -> table.row(group.name())
                .cells(group.points().stream().map(ActivityBlocks::median).toList()));
        return table.build(
                "Median " + metric.noun() + " across subjects",
                "Of the subjects who did the activity. " + lineup.note());
    }

    private Block scores() {
        TableBuilder table = new TableBuilder(
                Column.text("Activity"),
                Column.number("Subjects", 0),
                Column.number("Labelled (min)", 1),
                Column.score("Recall"),
                Column.score("Precision"),
                Column.score("Class-weighted precision"),
                Column.estimate("F1"));
        Confusion pooled = chosen.pooled();
        Scores weighted = pooled.scores().classWeighted();
        List<Estimate> f1 = chosen.bootstrap().f1ByClass();
        for (int label : chosen.labelledClasses()) {
            table.row(
                    chosen.classes().get(label),
                    chosen.confusions().stream()
                            .filter(subject -> subject.labelledSeconds(label) > 0)
                            .count(),
                    pooled.labelledSeconds(label) / 60,
                    Metric.RECALL.of(pooled, label),
                    Metric.PRECISION.of(pooled, label),
                    weighted.precision(label),
                    f1.get(label));
        }
        return table.build(
                "Scores of each activity",
                "%s. All subjects are pooled, and F1 has its 95%% interval. Class-weighted precision gives the errors of common activities less weight."
                        .formatted(chosen.name()));
    }
}
