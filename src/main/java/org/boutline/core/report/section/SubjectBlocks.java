package org.boutline.core.report.section;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Metric;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.HeatMap;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.Ramp;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ScoreDifference;
import org.boutline.core.report.stats.Measure;
import org.boutline.core.report.stats.Spread;

/** The scores of each subject, so that those for whom the model fails stand out. */
record SubjectBlocks(NamedResult chosen, Metric metric) {
    List<Block> blocks() {
        Spread spread = Spread.of(
                chosen.subjects().stream().mapToDouble(SubjectBlocks::macroF1).toArray());
        List<SubjectScore> worstFirst = chosen.subjects().stream()
                .sorted(Comparator.comparingDouble(SubjectBlocks::macroF1))
                .toList();
        List<SubjectScore> outliers = worstFirst.stream()
                .filter(subject ->
                        spread.count() >= ScoreDifference.FEWEST_SUBJECTS && macroF1(subject) < spread.lowWhisker())
                .toList();
        return List.of(overview(spread, outliers), heatMap(), table(worstFirst, outliers));
    }

    private static Block overview(Spread spread, List<SubjectScore> outliers) {
        if (spread.count() == 1) {
            return Block.Prose.text("", "Only one subject was tested.");
        }
        String range = "The subjects' macro-F1 ranges from %s to %s, with a median of %s."
                .formatted(
                        Words.score(spread.quantile(0)), Words.score(spread.quantile(1)), Words.score(spread.median()));
        if (outliers.isEmpty()) {
            return Block.Prose.text(
                    "", range + (spread.count() < ScoreDifference.FEWEST_SUBJECTS ? "" : " Nobody is unusually low."));
        }
        return Block.Prose.text(
                "",
                range
                        + " Unusually low: %s. Check on the timeline for a sensor that was worn the wrong way, a clock that is off, or wrong labels."
                                .formatted(Words.list(outliers.stream()
                                        .map(SubjectScore::subject)
                                        .toList())));
    }

    private Block heatMap() {
        List<SubjectScore> subjects = chosen.subjects();
        List<Integer> labels = chosen.labelledClasses();
        List<String> activities = labels.stream().map(chosen.classes()::get).toList();
        HeatMap map = new HeatMap(
                new HeatMap.Side(
                        "", subjects.stream().map(SubjectScore::subject).toList()),
                new HeatMap.Side("", activities),
                new HeatMap.Scale(metric.title(), Ramp.SCORE, 0, 1),
                (row, column) -> {
                    double value = metric.of(subjects.get(row).confusion(), labels.get(column));
                    String text = Markup.number(value, 2);
                    return new HeatMap.Cell(
                            value,
                            text,
                            "%s, %s\n%s %s"
                                    .formatted(
                                            subjects.get(row).subject(), activities.get(column), metric.title(), text));
                });
        return new Block.Figure(
                metric.title() + " by subject and activity",
                chosen.name()
                        + ". A pale row points to a subject, and a pale column to an activity. A dash marks a score that is undefined, as where the subject did not do the activity.",
                map.draw());
    }

    private Block table(List<SubjectScore> worstFirst, List<SubjectScore> outliers) {
        TableBuilder table = new TableBuilder(Column.text("Subject"), Column.number("Scored (min)", 1))
                .columns(Stream.of(Measure.values()).map(measure -> Column.score(measure.title())))
                .columns(Stream.of(Column.text("Weakest activity"), Column.text("Outlier")));
        for (SubjectScore subject : worstFirst) {
            Scores scores = subject.confusion().scores();
            table.row(
                    subject.subject(),
                    subject.confusion().scoredSeconds() / 60,
                    scores.macroF1(),
                    scores.accuracy(),
                    scores.balancedAccuracy(),
                    scores.kappa(),
                    weakest(subject.confusion()),
                    outliers.contains(subject) ? "low" : "");
        }
        return table.build(
                "Scores of each subject, lowest first",
                chosen.name()
                        + ". An outlier's macro-F1 is more than 1.5 interquartile ranges below the lower quartile.");
    }

    private String weakest(Confusion confusion) {
        return chosen.labelledClasses().stream()
                .filter(label -> Metric.F1.of(confusion, label) < 1)
                .min(Comparator.comparingDouble(label -> Metric.F1.of(confusion, label)))
                .map(chosen.classes()::get)
                .orElse("");
    }

    private static double macroF1(SubjectScore subject) {
        return subject.confusion().scores().macroF1().orElse(Double.NaN);
    }
}
