package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.report.stats.MadeUpSubjects.bout;
import static org.boutline.core.report.stats.MadeUpSubjects.checked;
import static org.boutline.core.report.stats.MadeUpSubjects.predicted;
import static org.boutline.core.report.stats.MadeUpSubjects.seconds;
import static org.boutline.core.report.stats.MadeUpSubjects.subject;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.section.DataTables;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.MadeUpSubjects;
import org.boutline.core.report.stats.ScoredTime;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class BreakdownReportTest {
    /** The first 30 s of walking are taken for sitting; they and the 30 s before are marked. */
    private static final ScoredResult LAB = result(
            "hip",
            subject(
                    List.of(bout(0, 240, "sitting"), bout(240, 300, "walking")),
                    checked(0, 270, "sitting", 1, seconds(210, 270)),
                    checked(270, 300, "walking", 0.5)));

    private static final ScoredResult EVERYDAY = result(
            "wrist",
            subject(
                    List.of(bout(0, 40, "sitting"), bout(40, 46, "walking"), bout(46, 60, "sitting")),
                    predicted(0, 60, "sitting", 0.9)));

    @Test
    void tablesHoldTheFiguresWorkedOutByHand() {
        Report report = SimulatedResults.report(LAB);

        assertThat(SimulatedResults.csv(report, "Accuracy by bout length"))
                .containsSubsequence("Under 3 s,0,0,", "30 to 120 s,1,20,0.5", "120 s or more,4,80,1");
        assertThat(SimulatedResults.csv(report, "Accuracy near and far from a boundary"))
                .contains("Within 2 s of a change of activity,0.066667,1.333333,0.5");
        assertThat(SimulatedResults.csv(report, "Confidence against accuracy, as a table"))
                .contains("0.0 to 0.1,0,,", "0.5 to 0.6,0.5,0.5,1", "0.9 to 1.0,4.5,1,0.888889");
        assertThat(SimulatedResults.csv(report, "Unfamiliar time"))
                .endsWith("Marked unfamiliar,1,20,0.5", "Not marked,4,80,1");
        assertThat(SimulatedResults.text(report))
                .contains("Expected calibration error 0.150", "95% sure, and 90% right", "marked 20% of", "Guo")
                .contains("Some ordinary time is always marked");
    }

    @Test
    void warnsOfConfidenceThatIsFarFromAccuracy() {
        ScoredResult sureAndHalfWrong = result(
                "ankle",
                subject(List.of(bout(0, 30, "sitting"), bout(30, 60, "walking")), predicted(0, 60, "sitting", 0.9)));

        assertThat(warnings(EVERYDAY, sureAndHalfWrong))
                .contains(ScoredResult.MISCALIBRATED + " This concerns “ankle”.");
        assertThat(sureAndHalfWrong.warnings()).contains(ScoredResult.MISCALIBRATED);
        assertThat(LAB.warnings()).doesNotContain(ScoredResult.MISCALIBRATED);
    }

    @Test
    void warnsOfLongBoutsWhereTheyAreAllThatWasTested() {
        assertThat(warnings(LAB)).contains(ScoredResult.LONG_BOUTS_ONLY).doesNotContain("This concerns");
        assertThat(warnings(EVERYDAY)).doesNotContain("long bouts");
        assertThat(warnings(EVERYDAY, LAB)).contains("will score lower. This concerns “hip”.");
    }

    @Test
    void aModelThatCannotTellIsNotSaidToHaveMarkedNothing() {
        assertThat(SimulatedResults.text(SimulatedResults.report(EVERYDAY)))
                .contains("Unfamiliar time: not checked")
                .doesNotContain("The model marked", "Marked unfamiliar");
    }

    @Test
    void theWorkbookHasEveryResult() {
        List<Block.Table> tables = DataTables.of(new Comparison(List.of(LAB, EVERYDAY)));

        assertThat(SimulatedResults.csv(tables.get(2))).endsWith("Automatic,hip,0.15,0.2", "Automatic,wrist,0,");
        assertThat(SimulatedResults.csv(tables.get(3)))
                .contains(
                        "Automatic,hip,Familiarity,Marked unfamiliar,60,30,0.5",
                        "Automatic,wrist,Bout length,3 to 10 s,6,0,0",
                        "Automatic,wrist,Bout length,Length not known,14,14,1",
                        "Automatic,wrist,Familiarity,Not checked,60,54,0.9");
    }

    @Test
    void theJsonHasTheSameFiguresAndNullForWhatWasNotChecked() {
        JsonNode results = new ObjectMapper()
                .valueToTree(ContractReport.of(List.of(LAB, EVERYDAY)))
                .get("results");

        assertThat(results.at("/0/expectedCalibrationError").asDouble()).isCloseTo(0.15, within(1e-12));
        assertThat(results.at("/0/unfamiliarShare").asDouble()).isEqualTo(0.2);
        assertThat(results.at("/0/byFamiliarity/unfamiliar")).hasToString("{\"seconds\":60.0,\"accuracy\":0.5}");
        assertThat(results.at("/0/byBoutLength/bands/4"))
                .hasToString("{\"fromSeconds\":120,\"toSeconds\":null,\"seconds\":240.0,\"accuracy\":1.0}");
        assertThat(results.at("/0/byBoundary/near")).hasToString("{\"seconds\":4.0,\"accuracy\":0.5}");
        assertThat(results.at("/0/warnings").toString()).contains(ScoredResult.LONG_BOUTS_ONLY);
        assertThat(results.at("/1/warnings").toString()).doesNotContain(ScoredResult.LONG_BOUTS_ONLY);
        assertThat(List.of(results.at("/1/unfamiliarShare"), results.at("/1/byFamiliarity")))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void oneSubjectWithoutABreakdownLeavesItUndefined() {
        SubjectScore whole = LAB.subjects().getFirst();
        ScoredResult partly = new ScoredResult(
                LAB.result(), List.of(whole, new SubjectScore("P2", whole.confusion(), null, whole.events())));

        assertThat(ContractReport.of(List.of(partly)).results().getFirst().expectedCalibrationError())
                .isNull();
        assertThat(SimulatedResults.text(SimulatedResults.report(partly)))
                .contains("cannot be worked out")
                .doesNotContain("Accuracy by bout length");
    }

    /** The simulated bouts last 20 s. Only 4 s of each are scored, and none within 3 s of an end. */
    @Test
    void neitherTrimmingNorAShortTestMakesABoutShort() {
        RunSpec spec = new RunSpec(
                "auto",
                List.of(List.of("hip")),
                "snippet",
                Map.of("trimSeconds", "3", "trainSeconds", "6", "testSeconds", "4"));
        ScoredResult result = ScoredResult.of(
                Evaluator.run(SimulatedStudy.small(), spec, Progress.NONE).getFirst());
        Breakdown breakdown = result.breakdown().orElseThrow();

        assertThat(breakdown.lengths().bands().subList(0, 2)).containsOnly(ScoredTime.NONE);
        assertThat(breakdown.lengths().bands().get(2).seconds())
                .isGreaterThan(result.pooled().scoredSeconds() / 2);
        assertThat(breakdown.boundaries().near()).isEqualTo(ScoredTime.NONE);
        assertThat(breakdown.boundaries().far().accuracy())
                .hasValueCloseTo(result.pooled().scores().accuracy().orElseThrow(), within(1e-9));
        assertThat(SimulatedResults.text(SimulatedResults.report(result))).contains("left out 3 s at both ends");
    }

    private static String warnings(ScoredResult... results) {
        return Jsoup.parse(SimulatedResults.report(results).page())
                .select(".warnings")
                .text();
    }

    private static ScoredResult result(String placement, SubjectResult subject) {
        return ScoredResult.of(new Result(
                "auto",
                List.of(placement),
                "loso",
                Map.of(),
                MadeUpSubjects.CLASSES,
                List.of(subject),
                List.of(),
                List.of(),
                List.of()));
    }
}
