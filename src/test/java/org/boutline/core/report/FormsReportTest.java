package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.results.IdleSettings;
import org.junit.jupiter.api.Test;

class FormsReportTest {
    @Test
    void aResultOfTheFirstReleaseIsNamedByItsFormBesideANewOne() {
        Report report = SimulatedResults.report(
                result("profile", Map.of()), result("profile", Map.of("form", "improved", "measure", "macro-f1")));

        assertThat(SimulatedResults.text(report))
                .contains("form: as in Boutline 0.1.0", "form: improved")
                .doesNotContain("measure to report");
    }

    @Test
    void aTieOfFormsOrMeasuresIsNotBlamedOnTheRecordings() {
        assertThat(IdleSettings.warnings(List.of(
                        result("state-activity", Map.of("form", "published", "measure", "accuracy")),
                        result("state-activity", Map.of("form", "0.1.0", "measure", "accuracy")),
                        result("state-activity", Map.of("form", "0.1.0", "measure", "mean-recall")))))
                .isEmpty();
    }

    @Test
    void theMethodsParagraphSaysWhereEvenThePublishedProfileDeparts() {
        assertThat(SimulatedResults.text(SimulatedResults.report(result("profile", Map.of("form", "published")))))
                .contains("windows of 3.2 s", "Unlike in the paper, each window's mean was removed");
    }

    @Test
    void theMethodsParagraphSaysHowTheFirstPositionFreeDeparts() {
        assertThat(SimulatedResults.text(SimulatedResults.report(result("position-free", Map.of()))))
                .contains("grown against the last placement");
    }

    @Test
    void aLeadNamesItsMeasureWhereAnotherWasAskedFor() {
        Report report = SimulatedResults.report(
                result("profile", Map.of("form", "improved", "measure", "mean-recall")),
                result("profile", Map.of("form", "published", "measure", "mean-recall")));

        assertThat(SimulatedResults.text(report)).contains("Its lead in macro-F1 over");
    }

    private static ScoredResult result(String method, Map<String, String> settings) {
        return new ScoredResult(
                new Result(
                        method,
                        List.of("hip"),
                        "loso",
                        settings,
                        SimulatedResults.CLASSES,
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of()),
                SimulatedResults.at("hip", 3, (_, _) -> 10).subjects());
    }
}
