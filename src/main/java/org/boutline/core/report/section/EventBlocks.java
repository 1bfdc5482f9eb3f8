package org.boutline.core.report.section;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.chart.StackedBars;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.stats.EventErrors;

/** Errors by how they lie to the bouts: whole bouts missed or invented, or only their edges misplaced. */
record EventBlocks(NamedResult chosen) {
    private static final List<String> MISSED = List.of("Deletion", "Fragmentation", "Start underfill", "End underfill");
    private static final List<String> ADDED = List.of("Insertion", "Merge", "Start overfill", "End overfill");

    List<Block> blocks() {
        List<String> names =
                chosen.labelledClasses().stream().map(chosen.classes()::get).toList();
        List<EventErrors> errors = chosen.labelledClasses().stream()
                .map(label -> chosen.subjects().stream()
                        .map(subject -> subject.events().get(label))
                        .reduce(EventErrors.NONE, EventErrors::plus))
                .toList();
        TableBuilder table = new TableBuilder(Column.text("Activity"), Column.number("Correct", 1))
                .columns(Stream.concat(MISSED.stream(), ADDED.stream()).map(kind -> Column.number(kind, 1)));
        for (int i = 0; i < names.size(); i++) {
            table.row(names.get(i), errors.get(i).truePositive())
                    .cells(missed(errors.get(i)))
                    .cells(added(errors.get(i)));
        }
        StackedBars bars = new StackedBars(
                names,
                new StackedBars.Panel("Missed (% of labelled time)", MISSED, percents(errors, EventBlocks::missed)),
                new StackedBars.Panel("Added (% of predicted time)", ADDED, percents(errors, EventBlocks::added)));
        return List.of(
                new Block.Figure(
                        "Kinds of error",
                        chosen.name()
                                + ". Dark parts are serious: a bout missed altogether (deletion), broken up (fragmentation), invented (insertion) or joined to the next (merge). Light parts are errors of timing: a bout that was found, but too short (underfill) or too long (overfill).",
                        bars.draw()),
                table.folded("Kinds of error in seconds, as a table", chosen.name() + "."));
    }

    private static List<Double> missed(EventErrors errors) {
        return List.of(errors.deletion(), errors.fragmentation(), errors.startUnderfill(), errors.endUnderfill());
    }

    private static List<Double> added(EventErrors errors) {
        return List.of(errors.insertion(), errors.merge(), errors.startOverfill(), errors.endOverfill());
    }

    private static double[][] percents(List<EventErrors> errors, Function<EventErrors, List<Double>> kinds) {
        return errors.stream()
                .map(one -> {
                    List<Double> seconds = kinds.apply(one);
                    double whole = one.truePositive()
                            + seconds.stream().mapToDouble(Double::doubleValue).sum();
                    return seconds.stream()
                            .mapToDouble(part -> 100 * part / whole)
                            .toArray();
                })
                .toArray(double[][]::new);
    }
}
