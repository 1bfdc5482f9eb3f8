package org.boutline.core.report;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;

/** Every result's figures in long form, for the workbook: what someone needs to draw the charts afresh. */
final class DataTables {
    private DataTables() {}

    static List<Block.Table> of(Comparison comparison) {
        TableBuilder activities = scoreTable(Stream.of("Activity"));
        TableBuilder subjects = scoreTable(Stream.of("Subject", "Activity"));
        for (Candidate one : comparison.all()) {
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
                        "Every result by subject", "Scores are empty where the subject did not do the activity."));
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
