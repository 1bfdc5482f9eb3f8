package org.boutline.core.report;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.boutline.core.method.Method;
import org.boutline.core.method.Yardstick;

/** The report of a run, or of several compared. The same input gives the same report. Safe for many threads. */
public final class Report {
    private static final Block NO_SCORES = Block.Prose.text(
            "Nothing to report", "No scored subject is left in this result. Start a new run to get figures.");

    private final ReportInput input;
    private final Map<String, String> categoryByActivity;
    private final Comparison comparison;

    private Report(ReportInput input, Map<String, String> categoryByActivity) {
        this.input = input;
        this.categoryByActivity = Map.copyOf(categoryByActivity);
        comparison = new Comparison(input.results());
    }

    public static Report of(ReportInput input) {
        return of(input, Map.of());
    }

    /** Also scores the study's own categories, such as the groups of its activities. */
    public static Report of(ReportInput input, Map<String, String> categoryByActivity) {
        return new Report(input, categoryByActivity);
    }

    public List<Section> sections() {
        if (comparison.ranked().isEmpty()) {
            return List.of(new Section(
                    "summary",
                    "Summary",
                    false,
                    false,
                    _ -> joined(
                            List.of(NO_SCORES),
                            Doubts.blocks(input, comparison),
                            List.of(ProvenanceTables.run(input)))));
        }
        boolean several = comparison.all().size() > 1;
        return List.of(
                new Section("summary", "Summary", comparison.ranked().size() > Lineup.ROOM, true, this::summary),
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

    /** The result with the highest macro-F1, and F1. */
    public View defaultView() {
        return comparison
                .best(_ -> true)
                .map(best -> new View(
                        best.index(), best.recipe().yardstick() == Yardstick.MEAN_RECALL ? Metric.RECALL : Metric.F1))
                .orElse(new View(0, Metric.F1));
    }

    /** A distinct name for each result, in the order of the input. */
    public List<String> resultNames() {
        return comparison.all().stream().map(Candidate::name).toList();
    }

    /** All sections in the default view, as one self-contained HTML page. */
    public String page() {
        return page(defaultView());
    }

    public String page(View view) {
        return Page.html(input, sections(), view);
    }

    /** Writes all tables of the default view, and every result's figures in long form, as xlsx. */
    public void writeWorkbook(OutputStream out) {
        Stream<Block.Table> shown = sections().stream()
                .flatMap(section -> section.blocks(defaultView()).stream())
                .filter(Block.Table.class::isInstance)
                .map(Block.Table.class::cast);
        Spreadsheet.write(
                Stream.concat(shown, DataTables.of(comparison).stream()).toList(),
                input.title() + ", " + input.studyName(),
                out);
    }

    private Section section(
            String id, String title, boolean usesMetric, BiFunction<Candidate, Metric, List<Block>> content) {
        return new Section(
                id,
                title,
                comparison.all().size() > 1,
                usesMetric,
                view -> chosen(view)
                        .map(chosen -> content.apply(chosen, view.metric()))
                        .orElse(List.of(NO_SCORES)));
    }

    private Optional<Candidate> chosen(View view) {
        return comparison.best(one -> one.index() == view.result());
    }

    private List<Block> summary(View view) {
        Candidate chosen = chosen(view)
                .filter(_ -> comparison.ranked().size() > Lineup.ROOM)
                .orElse(comparison.ranked().getFirst());
        return new SummaryBlocks(input, comparison, chosen, view.metric()).blocks();
    }

    private List<Block> scores(Candidate chosen) {
        return joined(
                new ComparisonBlocks(comparison, chosen).blocks(),
                SmoothingTable.of(Lineup.of(comparison, chosen)).stream().toList(),
                Stream.ofNullable(input.agreement())
                        .map(human -> AgreementTable.of(human, chosen))
                        .toList());
    }

    private List<Block> activities(Candidate chosen, Metric metric) {
        Lineup lineup = Lineup.of(comparison, chosen);
        return joined(
                new ActivityBlocks(lineup, chosen, metric).blocks(),
                new MergedBlocks(lineup, chosen, metric, categoryByActivity).blocks());
    }

    private List<Block> model(Candidate chosen) {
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
