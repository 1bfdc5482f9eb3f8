package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.boutline.core.method.Method;
import org.boutline.core.report.Block;
import org.boutline.core.report.Blocks;
import org.boutline.core.report.Metric;
import org.boutline.core.report.ReportInput;
import org.boutline.core.report.Section;
import org.boutline.core.report.View;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ShownResults;

/** Which blocks make up each section of a report. */
public final class Sections {
    private static final Block NO_SCORES = Block.Prose.text(
            "Nothing to report", "No scored subject is left in this result. Start a new run to get figures.");

    private final ReportInput input;
    private final Map<String, String> categoryByActivity;
    private final Comparison comparison;

    public Sections(ReportInput input, Comparison comparison, Map<String, String> categoryByActivity) {
        this.input = input;
        this.categoryByActivity = Map.copyOf(categoryByActivity);
        this.comparison = comparison;
    }

    public List<Section> all() {
        if (comparison.ranked().isEmpty()) {
            return List.of(new Section(
                    "summary",
                    "Summary",
                    false,
                    false,
                    _ -> joined(
                            List.of(NO_SCORES),
                            WarningBlocks.blocks(input, comparison),
                            List.of(ProvenanceTables.run(input)))));
        }
        boolean several = comparison.all().size() > 1;
        return List.of(
                new Section("summary", "Summary", comparison.ranked().size() > ShownResults.ROOM, true, this::summary),
                section("scores", several ? "Comparison" : "Scores", false, (chosen, _) -> scores(chosen)),
                section("activities", "Activities", true, this::activities),
                section(
                        "errors",
                        "Errors",
                        false,
                        (chosen, _) -> joined(
                                new ConfusionBlocks(chosen).blocks(),
                                new BoutBlocks(chosen).blocks(),
                                new EventBlocks(chosen).blocks(),
                                new MinutesBlocks(chosen).blocks())),
                section("confidence", "Confidence", false, (chosen, _) -> new ConfidenceBlocks(chosen).blocks()),
                section(
                        "subjects",
                        "Subjects",
                        true,
                        (chosen, metric) -> joined(
                                new SubjectBlocks(chosen, metric).blocks(),
                                new SubgroupBlocks(chosen, input.people()).blocks())),
                section("model", "Model", false, (chosen, _) -> model(chosen)),
                section(
                        "methods",
                        "Methods",
                        false,
                        (chosen, _) -> joined(
                                MethodsText.blocks(input, comparison, chosen),
                                List.of(ProvenanceTables.settings(chosen), ProvenanceTables.run(input)))));
    }

    private Section section(
            String id, String title, boolean usesMetric, BiFunction<NamedResult, Metric, List<Block>> content) {
        return new Section(
                id,
                title,
                comparison.all().size() > 1,
                usesMetric,
                view -> chosen(view)
                        .map(chosen -> content.apply(chosen, view.metric()))
                        .orElse(List.of(NO_SCORES)));
    }

    private Optional<NamedResult> chosen(View view) {
        return comparison.best(one -> one.index() == view.result());
    }

    private List<Block> summary(View view) {
        NamedResult chosen = chosen(view)
                .filter(_ -> comparison.ranked().size() > ShownResults.ROOM)
                .orElse(comparison.ranked().getFirst());
        return new SummaryBlocks(input, comparison, chosen, view.metric()).blocks();
    }

    private List<Block> scores(NamedResult chosen) {
        return joined(
                new ComparisonBlocks(comparison, chosen).blocks(),
                SmoothingTable.of(ShownResults.of(comparison, chosen)).stream().toList(),
                Stream.ofNullable(input.agreement())
                        .map(human -> AgreementTable.of(human, chosen))
                        .toList());
    }

    private List<Block> activities(NamedResult chosen, Metric metric) {
        ShownResults lineup = ShownResults.of(comparison, chosen);
        return joined(
                new ActivityBlocks(lineup, chosen, metric).blocks(),
                new MergedBlocks(lineup, chosen, metric, categoryByActivity).blocks());
    }

    private List<Block> model(NamedResult chosen) {
        List<String> lines = Stream.concat(
                        chosen.recipe().method().map(Method::description).stream(), chosen.result().notes().stream())
                .toList();
        return joined(
                List.of(new Block.Prose(Block.Prose.Style.TEXT, chosen.name(), lines)),
                chosen.insights().stream()
                        .map(insight -> Blocks.of(insight, input.zone()))
                        .toList());
    }

    @SafeVarargs
    private static List<Block> joined(List<Block>... parts) {
        List<Block> blocks = new ArrayList<>();
        for (List<Block> part : parts) {
            blocks.addAll(part);
        }
        return blocks;
    }
}
