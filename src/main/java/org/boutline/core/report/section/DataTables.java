package org.boutline.core.report.section;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Metric;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.ScoredTime;

/** Every result's figures in long form, for the workbook: what someone needs to draw the charts afresh. */
public final class DataTables {
    private DataTables() {}

    public static List<Block.Table> of(Comparison comparison) {
        TableBuilder activities = scoreTable(Stream.of("Activity"));
        TableBuilder subjects = scoreTable(Stream.of("Subject", "Activity"));
        for (NamedResult one : comparison.all()) {
            for (int label : one.labelledClasses()) {
                String activity = one.classes().get(label);
                activities.row(one.approach().name(), one.placement(), activity).cells(scores(one.pooled(), label));
                for (SubjectScore subject : one.subjects()) {
                    subjects.row(one.approach().name(), one.placement(), subject.subject(), activity)
                            .cells(scores(subject.confusion(), label));
                }
            }
        }
        return List.of(
                activities.build("Every result by activity", "All subjects are pooled."),
                subjects.build(
                        "Every result by subject", "Scores are empty where the subject did not do the activity."),
                confidence(comparison),
                kindsOfTime(comparison));
    }

    private static Block.Table confidence(Comparison comparison) {
        TableBuilder table = new TableBuilder(
                Column.text("Method"),
                Column.text("Placement"),
                Column.score("Expected calibration error"),
                Column.score("Unfamiliar share"));
        for (NamedResult one : comparison.all()) {
            one.breakdown()
                    .ifPresent(breakdown -> table.row(
                            one.approach().name(),
                            one.placement(),
                            breakdown.reliability().expectedError(),
                            breakdown.familiarity().unfamiliarShare()));
        }
        return table.build("Every result's confidence", "The unfamiliar share is empty where it was not checked.");
    }

    private static Block.Table kindsOfTime(Comparison comparison) {
        TableBuilder table = new TableBuilder(
                Column.text("Method"),
                Column.text("Placement"),
                Column.text("Divided by"),
                Column.text("Part"),
                Column.number("Labelled (s)", 1),
                Column.number("Correct (s)", 1),
                Column.score("Accuracy"));
        for (NamedResult one : comparison.all()) {
            one.breakdown().ifPresent(breakdown -> {
                addRows(table, one, "Bout length", TimeRows.of(breakdown.lengths()));
                addRows(table, one, "Boundary", TimeRows.of(breakdown.boundaries()));
                addRows(table, one, "Familiarity", TimeRows.of(breakdown.familiarity()));
            });
        }
        return table.build("Every result by kind of time", "Each of the three divisions holds all of the scored time.");
    }

    private static void addRows(TableBuilder table, NamedResult one, String division, List<TimeRows.Row> rows) {
        for (TimeRows.Row row : rows) {
            ScoredTime time = row.time();
            table.row(
                    one.approach().name(),
                    one.placement(),
                    division,
                    row.name(),
                    time.seconds(),
                    time.correctSeconds(),
                    time.accuracy());
        }
    }

    private static TableBuilder scoreTable(Stream<String> keys) {
        return new TableBuilder(Column.text("Method"), Column.text("Placement"))
                .columns(keys.map(Column::text))
                .columns(Stream.of("Labelled (s)", "Predicted (s)", "Correct (s)")
                        .map(title -> Column.number(title, 1)))
                .columns(Stream.of(Metric.values()).map(metric -> Column.score(metric.title())));
    }

    private static List<Double> scores(Confusion confusion, int label) {
        return Stream.concat(
                        Stream.of(
                                confusion.labelledSeconds(label),
                                confusion.predictedSeconds(label),
                                confusion.seconds()[label][label]),
                        Stream.of(Metric.values()).map(metric -> metric.of(confusion, label)))
                .toList();
    }
}
