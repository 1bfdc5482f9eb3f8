package org.boutline.core.report.section;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.report.Block;
import org.boutline.core.report.Column;
import org.boutline.core.report.Metric;
import org.boutline.core.report.Words;
import org.boutline.core.report.render.TableBuilder;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ShownResults;
import org.boutline.core.report.stats.Confusions;

/**
 * The scores if some activities need not be told apart. Predictions are merged afterwards, without training again.
 *
 * @param categoryByActivity the study's own categories; an activity that has none stays by itself
 */
record MergedBlocks(ShownResults lineup, NamedResult chosen, Metric metric, Map<String, String> categoryByActivity) {
    private static final double LOOK_ALIKE_SHARE = 0.1;

    List<Block> blocks() {
        List<String> classes = chosen.classes();
        List<String> own = classes.stream()
                .map(activity -> categoryByActivity.getOrDefault(activity, activity))
                .toList();
        int[] found = Confusions.lookAlikes(chosen.pooled(), LOOK_ALIKE_SHARE);
        List<String> joined = Arrays.stream(found)
                .mapToObj(category -> IntStream.range(0, found.length)
                        .filter(i -> found[i] == category)
                        .mapToObj(classes::get)
                        .collect(Collectors.joining(" + ")))
                .toList();
        return Stream.of(
                        table(own, "the study's categories merged", "A mistake within a category no longer counts."),
                        table(
                                joined,
                                "look-alike activities merged",
                                "Two activities are merged if %s of their time or more was taken for each other. They were chosen after seeing the errors, so confirm a merger with a new run."
                                        .formatted(Words.percent(LOOK_ALIKE_SHARE))))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Block> table(List<String> categoryOfClass, String title, String explanation) {
        List<String> categories = categoryOfClass.stream().distinct().toList();
        if (categories.size() == categoryOfClass.size() || categories.size() < 2) {
            return Optional.empty();
        }
        int[] mapping = categoryOfClass.stream().mapToInt(categories::indexOf).toArray();
        List<Integer> shown = IntStream.range(0, lineup.candidates().size())
                .filter(i -> lineup.candidates().get(i).classes().equals(chosen.classes()))
                .boxed()
                .toList();
        List<Confusion> merged = shown.stream()
                .map(i -> lineup.candidates().get(i).pooled().merged(mapping))
                .toList();
        TableBuilder table = new TableBuilder(Column.text("Category"))
                .columns(shown.stream().map(lineup.names()::get).map(Column::score));
        for (String category : categories) {
            if (Collections.frequency(categoryOfClass, category) > 1 || categoryByActivity.containsValue(category)) {
                table.row(category)
                        .cells(merged.stream()
                                .map(matrix -> metric.of(matrix, categories.indexOf(category)))
                                .toList());
            }
        }
        table.row("Overall macro-F1")
                .cells(merged.stream().map(matrix -> matrix.scores().macroF1()).toList());
        table.row("Overall accuracy")
                .cells(merged.stream().map(matrix -> matrix.scores().accuracy()).toList());
        return Optional.of(table.build(
                metric.title() + " with " + title,
                "%s The overall scores cover all %s categories. %s"
                        .formatted(explanation, categories.size(), lineup.note())));
    }
}
