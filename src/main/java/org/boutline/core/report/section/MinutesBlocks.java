package org.boutline.core.report.section;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.chart.BlandAltmanPlot;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.LimitsOfAgreement;

/** Predicted against labelled minutes of each activity, which is what a study of time use depends on. */
record MinutesBlocks(NamedResult chosen) {
    List<Block> blocks() {
        List<BlandAltmanPlot.Panel> panels =
                chosen.labelledClasses().stream().map(this::panel).toList();
        TableBuilder table = new TableBuilder(Column.text("Activity"), Column.number("Subjects", 0))
                .columns(Stream.of("Labelled", "Predicted", "Mean difference", "Lower limit", "Upper limit")
                        .map(title -> Column.number(title, 2)));
        for (BlandAltmanPlot.Panel panel : panels) {
            LimitsOfAgreement limits = panel.limits();
            table.row(
                    panel.name(),
                    panel.points().size(),
                    panel.points().stream()
                            .mapToDouble(BlandAltmanPlot.Point::reference)
                            .average(),
                    panel.points().stream()
                            .mapToDouble(BlandAltmanPlot.Point::estimate)
                            .average(),
                    limits.bias(),
                    limits.low(),
                    limits.high());
        }
        return List.of(
                new Block.Figure(
                        "Predicted against labelled minutes (Bland–Altman)",
                        chosen.name()
                                + ". Above zero, the model overestimates that subject's time in the activity. Only scored time counts, and each panel has its own scale.",
                        new BlandAltmanPlot(
                                        "Mean of predicted and labelled (min)", "Predicted − labelled (min)", panels)
                                .draw()),
                table.build(
                        "Minutes per subject, labelled and predicted",
                        "Means over the subjects for whom the activity was labelled or predicted. The limits of agreement are the mean difference ± 1.96 standard deviations."));
    }

    private BlandAltmanPlot.Panel panel(int label) {
        return new BlandAltmanPlot.Panel(
                chosen.classes().get(label),
                chosen.subjects().stream()
                        .map(subject -> new BlandAltmanPlot.Point(
                                subject.subject(),
                                subject.confusion().labelledSeconds(label) / 60,
                                subject.confusion().predictedSeconds(label) / 60))
                        .filter(point -> point.reference() > 0 || point.estimate() > 0)
                        .toList());
    }
}
