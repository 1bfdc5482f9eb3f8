package org.boutline.core.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

class AnswerTest {
    @Test
    void namesTheWinnerItsLeadAndWhatFails() {
        Report report = SimulatedResults.report(
                SimulatedResults.at("wrist", 6, (subject, _) -> 40 + subject),
                SimulatedResults.at("hip", 6, (_, label) -> label == 0 ? 40 : 0));

        assertThat(report.defaultView()).isEqualTo(new View(1, Metric.F1));
        assertThat(answer(report))
                .contains(
                        "Best of 2 results: Automatic at hip",
                        "87% of the labelled time right, tested on people it had never seen (30 min from 6 subjects)",
                        "the next best placement, “wrist”, is 0.286",
                        "beyond the uncertainty",
                        "“sitting” (F1 0.750) was mistaken for “standing” 40% of the time");
    }

    @Test
    void doubtsALeadThatChangesSidesAmongSubjects() {
        assertThat(answer(SimulatedResults.report(
                        SimulatedResults.at("wrist", 6, (subject, _) -> subject % 2 == 0 ? 5 : 20),
                        SimulatedResults.at("hip", 6, (subject, _) -> subject % 2 == 0 ? 21 : 5))))
                .contains("within the uncertainty");
    }

    @Test
    void claimsNothingFromThreeSubjects() {
        assertThat(answer(SimulatedResults.report(
                        SimulatedResults.at("wrist", 3, (_, _) -> 30), SimulatedResults.at("hip", 3, (_, _) -> 0))))
                .contains("too few subjects to trust the interval", "No activity was ever mistaken");
    }

    @Test
    void pairsOnlyTheSubjectsThatBothResultsHave() {
        assertThat(answer(SimulatedResults.report(
                        SimulatedResults.at("wrist", 8, (subject, _) -> subject < 5 ? 20 : 90),
                        SimulatedResults.at("hip", 5, (_, _) -> 10))))
                .contains("is 0.100 (95% interval 0.100 to 0.100) in the 5 subjects that both have");
    }

    @Test
    void refusesToCompareDifferentActivities() {
        Report report = SimulatedResults.report(
                SimulatedResults.at("hip", 5, (_, _) -> 1),
                SimulatedResults.result("auto", List.of("hip"), Map.of(), List.of("car", "walking"), 5, (_, _) -> 9));

        assertThat(report.resultNames()).doesNotHaveDuplicates();
        assertThat(SimulatedResults.text(report))
                .contains("It cannot be compared with", "different sets of activities");
    }

    private static String answer(Report report) {
        return Jsoup.parse(report.sections()
                        .getFirst()
                        .blocks(report.defaultView())
                        .getFirst()
                        .html())
                .text();
    }
}
