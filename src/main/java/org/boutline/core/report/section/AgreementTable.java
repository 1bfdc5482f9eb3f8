package org.boutline.core.report.section;

import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.Words;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Confusions;
import org.boutline.core.report.stats.Measure;

/** The annotators' agreement with each other, beside the model's with the labels. */
final class AgreementTable {
    private AgreementTable() {}

    static Block of(ReportInput.HumanAgreement human, NamedResult model) {
        TableBuilder table = new TableBuilder(
                Column.text("Measure"), Column.score("Between annotators"), Column.score("Model against labels"));
        Double percent = human.percent();
        table.row(
                "Share in agreement",
                percent == null ? null : Double.valueOf(percent / 100),
                model.estimate(Measure.ACCURACY).value());
        table.row("Kappa", human.kappa(), model.estimate(Measure.KAPPA).value());
        for (int label : model.labelledClasses()) {
            String activity = model.classes().get(label);
            if (human.kappaByLabel().containsKey(activity)) {
                table.row(
                        "Kappa for " + activity,
                        human.kappaByLabel().get(activity),
                        Confusions.kappaOf(model.pooled(), label));
            }
        }
        return table.build(
                "The annotators' agreement beside the model's",
                "A model can hardly agree with the labels better than people agree with each other. Annotators: layer %s, %s. Model: %s, over all scored time. The two cover different time, so compare them loosely."
                        .formatted(Words.quoted(human.layer()), human.basis().replaceFirst("\\.$", ""), model.name()));
    }
}
