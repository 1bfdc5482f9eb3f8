package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.report.stats.Estimate;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class ReportTest {
    /** Subject i loses 10 i seconds of sitting to standing. */
    private static final ScoredResult HIP =
            SimulatedResults.at("hip", 5, (subject, label) -> label == 0 ? 10 * subject : 0);

    private final ObjectMapper json = new ObjectMapper();

    @Test
    void tablesHoldTheFiguresWorkedOutByHand() {
        Report report = SimulatedResults.report(HIP);

        assertThat(SimulatedResults.csv(report, "Confusion matrix in seconds, as a table"))
                .contains("Labelled,sitting,standing,walking", "sitting,400,100,0");
        assertThat(SimulatedResults.csv(report, "Median F1 across subjects"))
                .containsExactly("Activity,hip", "walking,1", "standing,0.909091", "sitting,0.888889");
        assertThat(SimulatedResults.csv(report, "Kinds of error in seconds, as a table"))
                .contains("sitting,400,0,0,0,100,0,0,0,0", "standing,500,0,0,0,0,0,0,100,0");
        // The differences have a mean of -20 s and a standard deviation of sqrt(250) s.
        assertThat(SimulatedResults.csv(report, "Minutes per subject, labelled and predicted"))
                .contains("sitting,5,1.666667,1.333333,-0.333333,-0.849839,0.183172");
        assertThat(SimulatedResults.csv(report, "F1 with look-alike activities merged"))
                .contains("sitting + standing,1", "Overall accuracy,1");
        assertThat(SimulatedResults.csv(report, "Scores of each subject, lowest first")
                        .get(1))
                .isEqualTo("P5,5,0.861111,0.866667,0.866667,0.8,sitting,");
    }

    @Test
    void mergesTheStudysOwnCategories() {
        Report report =
                Report.of(SimulatedResults.input(List.of(HIP)), Map.of("standing", "upright", "walking", "upright"));

        assertThat(SimulatedResults.csv(report, "F1 with the study's categories merged"))
                .contains("upright,0.952381");
    }

    @Test
    void comparesGroupsOfPeopleAndAnnotators() {
        Report report = Report.of(SimulatedResults.input(
                List.of(HIP),
                List.of(
                        new ReportInput.Person("P1", 39.9, "F", "right"),
                        new ReportInput.Person("P2", 40.0, "female", "R"),
                        new ReportInput.Person("P5", null, "M", "")),
                new ReportInput.HumanAgreement("activity", "2 annotators", 90.0, 0.85, Map.of("walking", 0.7))));

        assertThat(SimulatedResults.table(report, "By sex, age and handedness, as a table")
                        .rows())
                .map(row -> row.get(0) + " " + row.get(1) + " " + Words.score(((Estimate) row.get(3)).value()))
                .containsExactly(
                        "Sex: female 2 0.983", "Sex: male 1 0.867", "Age: 18 to 39 1 1.000", "Age: 40 to 64 1 0.967");
        assertThat(SimulatedResults.csv(report, "The annotators' agreement beside the model's"))
                .contains("Share in agreement,0.9,0.933333", "Kappa,0.85,0.9", "Kappa for walking,0.7,1");
        assertThat(SimulatedResults.text(report))
                .contains("simulated sensor data from 5 subjects (2 female, 1 male", "The labels have changed.");
    }

    @Test
    void showsWhatSmoothingGains() {
        Confusion rough = SimulatedResults.at("hip", 1, (_, _) -> 30).pooled();
        ScoredResult smoothed = new ScoredResult(
                HIP.result(),
                HIP.subjects().stream()
                        .map(one -> new SubjectScore(one.subject(), one.confusion(), rough, one.events()))
                        .toList());

        assertThat(SimulatedResults.csv(SimulatedResults.report(smoothed), "Before and after smoothing")
                        .get(1))
                .startsWith("hip,0.7,0.933333,0.7,0.93266,0.23266,");
    }

    @Test
    void pointsOutASubjectWhoIsFarBelowTheRest() {
        assertThat(SimulatedResults.text(SimulatedResults.report(
                        SimulatedResults.at("hip", 12, (subject, _) -> subject == 9 ? 70 : subject))))
                .contains("Unusually low: P10.");
    }

    @Test
    void heatMapCellsLeadToTheirOwnResultAndActivity() {
        List<ScoredResult> results = List.of(
                HIP,
                SimulatedResults.result(
                        "auto",
                        List.of("wrist"),
                        Map.of(),
                        List.of("walking", "sitting"),
                        5,
                        (_, label) -> 25 * label));
        Report report = Report.of(SimulatedResults.input(results));

        List<Element> cells = Jsoup.parse(report.sections().getFirst().blocks(new View(0, Metric.RECALL)).stream()
                        .map(Block::html)
                        .collect(Collectors.joining()))
                .select("[data-result][data-activity][tabindex=0][role=button]");

        assertThat(cells)
                .map(cell -> cell.attr("data-result") + " " + cell.attr("data-activity") + " "
                        + cell.select("text").text())
                .containsExactly("0 0 0.80", "1 1 0.75", "0 1 1.00", "0 2 1.00", "1 0 1.00");
    }

    @Test
    void aLargeComparisonStaysReadableAndSaysWhichChoicesItUses() {
        Report report = Report.of(SimulatedResults.input(SimulatedResults.largeComparison(5)));
        View best = report.defaultView();

        assertThat(report.resultNames())
                .hasSize(66)
                .doesNotHaveDuplicates()
                .contains("Posture and motion features (window 4 s) at hip", "Automatic at all 5 placements");
        assertThat(SimulatedResults.table(report, "Overall scores").rows()).hasSize(7);
        assertThat(SimulatedResults.table(report, "Paired differences, as a table")
                        .rows())
                .hasSize(65);
        assertThat(report.page()).contains("Accuracy against window length").doesNotContain("NaN", "Infinity");
        for (Section section : report.sections()) {
            assertThat(!html(section, best).equals(html(section, new View(7, best.metric()))))
                    .as(section.id())
                    .isEqualTo(section.usesResult());
            assertThat(!html(section, best).equals(html(section, new View(best.result(), Metric.RECALL))))
                    .as(section.id())
                    .isEqualTo(section.usesMetric());
        }
    }

    @Test
    void storedScoresGiveTheSameReportInAnyOrder() throws IOException {
        ScoredResult stored = json.readValue(json.writeValueAsString(HIP), ScoredResult.class);

        assertThat(SimulatedResults.report(new ScoredResult(
                                stored.result(), stored.subjects().reversed()))
                        .page())
                .isEqualTo(SimulatedResults.report(HIP).page());
    }

    @Test
    void thePageAsksForNothingAndItsStyleIsScoped() {
        String page = SimulatedResults.report(HIP).page();

        assertThat(Jsoup.parse(page).select("script, link, [src], [role=button], a:not([href^=#])"))
                .isEmpty();
        assertThat(page).doesNotContain("url(", "@import");
        assertThat(Blocks.CSS
                        .replaceAll("\\([^)]*\\)", "")
                        .replaceAll("\\{[^}]*}", ",")
                        .strip()
                        .split(","))
                .allMatch(selector -> selector.strip().startsWith(".report"));
    }

    @Test
    void copesWithOneSubjectOneClassOrNobody() {
        ScoredResult nobody = new ScoredResult(HIP.result(), List.of());
        Report partly = SimulatedResults.report(nobody, SimulatedResults.at("wrist", 1, (_, _) -> 100));

        assertThat(SimulatedResults.text(SimulatedResults.report(nobody))).contains("Nothing to report");
        assertThat(SimulatedResults.text(SimulatedResults.report())).contains("Nothing to report");
        assertThat(partly.page(new View(0, Metric.F1))).contains("Nothing to report");
        assertThat(partly.page()).contains("Only one subject").doesNotContain("NaN");
        assertThat(SimulatedResults.report(SimulatedResults.result(
                                "gone", List.of("hip"), Map.of(), List.of("walking"), 2, (_, _) -> 0))
                        .page())
                .contains("gone at hip")
                .doesNotContain("NaN");
    }

    @Test
    void theContractsJsonHasNullForWhatIsUndefined() throws IOException {
        JsonNode results = json.readTree(json.writeValueAsString(
                        ContractReport.of(List.of(HIP, new ScoredResult(HIP.result(), List.of())))))
                .get("results");

        assertThat(results.at("/0/accuracy").asDouble()).isCloseTo(14.0 / 15, within(1e-12));
        assertThat(results.at("/0/scoredSeconds").asDouble()).isEqualTo(1500);
        assertThat(results.at("/0/activities/sitting/recall").asDouble()).isEqualTo(0.8);
        assertThat(results.at("/0/placements/0").asText()).isEqualTo("hip");
        assertThat(List.of(results.at("/1/macroF1"), results.at("/1/kappa"), results.at("/1/activities/sitting/f1")))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void leavesOutTheEventsOfASubjectWhoWasTakenOut() {
        Insight events = new Insight.Events(
                "Events",
                "",
                List.of(new Insight.Event("P1", "sitting", 0, 1, 1), new Insight.Event("P9", "sitting", 0, 1, 1)));
        Result result = new Result(
                "auto",
                List.of("hip"),
                "loso",
                Map.of(),
                SimulatedResults.CLASSES,
                List.of(),
                List.of(),
                List.of(),
                List.of(events));

        assertThat(SimulatedResults.table(SimulatedResults.report(new ScoredResult(result, HIP.subjects())), "Events")
                        .rows())
                .map(List::getFirst)
                .containsExactly("P1");
    }

    private static List<String> html(Section section, View view) {
        return section.blocks(view).stream().map(Block::html).toList();
    }
}
