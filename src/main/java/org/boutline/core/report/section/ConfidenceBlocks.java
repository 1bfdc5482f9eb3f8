package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Words;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.chart.ReliabilityPlot;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.Familiarity;
import org.boutline.core.report.stats.Reliability;

/** Whether the model knows when it does not know: its confidence, and the time that it marks as unfamiliar. */
record ConfidenceBlocks(NamedResult chosen) {
    private static final String RELIABILITY = "Confidence against accuracy";
    private static final String UNFAMILIAR = "Unfamiliar time";

    List<Block> blocks() {
        if (chosen.breakdown().isEmpty()) {
            return List.of(Block.Prose.text(
                    RELIABILITY, chosen.name() + " was given without its predictions, so this cannot be worked out."));
        }
        Breakdown breakdown = chosen.breakdown().get();
        List<Block> blocks = new ArrayList<>(reliability(breakdown.reliability()));
        blocks.add(familiarity(breakdown.familiarity()));
        return blocks;
    }

    private List<Block> reliability(Reliability reliability) {
        if (reliability.expectedError().isEmpty()) {
            return List.of(Block.Prose.text(
                    RELIABILITY,
                    chosen.name() + " predicted none of the tested time, so its calibration error is undefined."));
        }
        double error = reliability.expectedError().getAsDouble();
        Reliability.Bin total = reliability.total();
        String caption =
                "%s. The model gives each bout a confidence. It can be taken at its word where the points lie on the diagonal; below it, the model is too sure of itself. On average it was %s sure, and %s right. At a given confidence the two were typically %s percentage points apart: an expected calibration error of %s, where 0 is best. The bars show how much time each point rests on; time without a prediction is left out.%s"
                        .formatted(
                                chosen.name(),
                                Words.percent(total.confidence().orElseThrow()),
                                Words.percent(total.time().accuracy().orElseThrow()),
                                Markup.number(100 * error, 1),
                                Words.score(error),
                                chosen.repeatsNote());
        return List.of(
                new Block.Figure(RELIABILITY + " (reliability plot)", caption, new ReliabilityPlot(reliability).draw()),
                table(reliability));
    }

    private Block table(Reliability reliability) {
        TableBuilder table = new TableBuilder(
                Column.text("Confidence"),
                Column.number("Time (min)", 1),
                Column.score("Mean confidence"),
                Column.score("Accuracy"));
        for (int i = 0; i < Reliability.BINS; i++) {
            Reliability.Bin bin = reliability.bins().get(i);
            table.row(
                    ReliabilityPlot.range(i),
                    bin.time().seconds() / 60,
                    bin.confidence(),
                    bin.time().accuracy());
        }
        return table.folded(
                RELIABILITY + ", as a table",
                "%s. The expected calibration error is %s."
                        .formatted(
                                chosen.name(),
                                Words.score(reliability.expectedError().orElseThrow())));
    }

    private Block familiarity(Familiarity familiarity) {
        if (familiarity.unfamiliarShare().isEmpty()) {
            return Block.Prose.text(
                    UNFAMILIAR + ": not checked",
                    chosen.name()
                            + " does not say when a signal is unlike anything that it was trained on. An activity that it never learnt is simply given one of the names that it knows, perhaps with high confidence.");
        }
        return TimeRows.table("Tested time", TimeRows.of(familiarity))
                .build(
                        UNFAMILIAR,
                        "%s. The model marked %s%% of the tested time as unlike anything that it was trained on. It still names an activity there, and all scores include that time. Some ordinary time is always marked, usually under a tenth. The mark is useful if accuracy is lower where it is set.%s"
                                .formatted(
                                        chosen.name(),
                                        Markup.number(
                                                100
                                                        * familiarity
                                                                .unfamiliarShare()
                                                                .getAsDouble(),
                                                1),
                                        chosen.repeatsNote()));
    }
}
