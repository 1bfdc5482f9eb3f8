package org.boutline.core.report.section;

import java.util.Objects;
import java.util.Optional;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ShownResults;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Measure;

/** What smoothing over time adds, for the results that smooth. */
final class SmoothingTable {
    private SmoothingTable() {}

    static Optional<Block> of(ShownResults lineup) {
        TableBuilder table = new TableBuilder(
                Column.text("Result"),
                Column.score("Accuracy before"),
                Column.score("Accuracy after"),
                Column.score("Macro-F1 before"),
                Column.score("Macro-F1 after"),
                Column.estimate("Gain in macro-F1"));
        for (int i = 0; i < lineup.candidates().size(); i++) {
            NamedResult one = lineup.candidates().get(i);
            if (one.subjects().stream().anyMatch(subject -> subject.beforeSmoothing() != null)) {
                Bootstrap before = new Bootstrap(one.subjects().stream()
                        .map(subject -> Objects.requireNonNullElse(subject.beforeSmoothing(), subject.confusion()))
                        .toList());
                table.row(
                        lineup.names().get(i),
                        before.estimate(Measure.ACCURACY).value(),
                        one.estimate(Measure.ACCURACY).value(),
                        before.estimate(Measure.MACRO_F1).value(),
                        one.estimate(Measure.MACRO_F1).value(),
                        one.bootstrap().minus(before, Measure.MACRO_F1));
            }
        }
        return table.isEmpty()
                ? Optional.empty()
                : Optional.of(table.build(
                        "Before and after smoothing",
                        "Smoothing corrects each window by its neighbours. It gains most where bouts are long, as in a scripted protocol. The gain is paired by subject, with its 95% interval. "
                                + lineup.note()));
    }
}
