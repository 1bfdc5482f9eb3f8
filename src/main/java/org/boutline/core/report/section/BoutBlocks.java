package org.boutline.core.report.section;

import java.util.List;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.report.Block;
import org.boutline.core.report.chart.Markup;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.Boundaries;
import org.boutline.core.report.stats.BoutLengths;

/** Accuracy in short and long bouts, and near and far from their ends: what a lab's figures say of everyday life. */
record BoutBlocks(NamedResult chosen) {
    List<Block> blocks() {
        return chosen.breakdown()
                .map(breakdown -> List.of(lengths(breakdown.lengths()), boundaries(breakdown.boundaries())))
                .orElse(List.of());
    }

    private Block lengths(BoutLengths lengths) {
        String unknown = lengths.unknown().seconds() > 0
                ? " The length is not known where a label of under %d s borders on unlabelled time in which the activity may have gone on."
                        .formatted(BoutLengths.LONG_SECONDS)
                : "";
        return TimeRows.table("Length of the labelled bout", TimeRows.of(lengths))
                .build(
                        "Accuracy by bout length",
                        chosen.name()
                                + ". Everyday life has many short bouts, and they are harder to recognise. A bout counts with its whole labelled length, even if only part of it was tested. Short and long bouts may also be of different activities."
                                + unknown + chosen.repeatsNote());
    }

    private Block boundaries(Boundaries boundaries) {
        double trimSeconds = new Settings(chosen.result().settings()).number(RunSettings.TRIM);
        String trimmed = trimSeconds > 0
                ? " This run left out %s s at both ends of each bout, so the hardest time was not tested."
                        .formatted(Markup.brief(trimSeconds))
                : "";
        return TimeRows.table("Where in the bout", TimeRows.of(boundaries))
                .build(
                        "Accuracy near and far from a boundary",
                        chosen.name()
                                + ". A model tends to notice a change a little early or late, and labels are least exact there too. The more often people change activity, the more the first row counts."
                                + trimmed + chosen.repeatsNote());
    }
}
