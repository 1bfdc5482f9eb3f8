package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.boutline.core.Progress;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.SimulatedStudy;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.setting.Snippet;
import org.boutline.core.study.StudyData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainTest {
    private static final StudyData STUDY = SimulatedStudy.small();

    private static RunSpec spec(String method, Map<String, String> settings) {
        return new RunSpec(method, List.of(SimulatedStudy.PLACEMENTS), "snippet", settings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"movelets-vote", "movelets-expanded", "movelets-tree"})
    void explainsTheAnswerThatTheRunGave(String method) {
        Result result =
                Evaluator.run(STUDY, spec(method, Map.of()), Progress.NONE).getFirst();

        for (PredictedBout bout : result.subjects().get(1).bouts().subList(0, 6)) {
            List<Insight> insights = Evaluator.explain(STUDY, result.spec(), "S2", bout.endUs() - 1);

            assertThat(insights)
                    .extracting(Insight::title)
                    .containsExactly(
                            "Votes at one instant", "Movelet and its match: hip", "Movelet and its match: wrist");
            assertThat(insights.getFirst().caption()).endsWith("The answer is " + bout.activity() + ".");
            assertThat(((Insight.Lines) insights.getLast()).series())
                    .hasSize(6)
                    .allSatisfy(series -> assertThat(series.y()).hasSize(20));
        }
    }

    @Test
    void hasNothingToSayWhereNothingWasPredicted() {
        assertThat(Evaluator.explain(STUDY, spec("movelets-vote", Map.of()), "S1", SimulatedStudy.START_US))
                .isEmpty();
    }

    @Test
    void aPickedSnippetBecomesItsActivitysChapter() {
        String picked = Snippet.format(List.of(new Snippet("S1", SimulatedStudy.seconds(105, 113))));
        String activity = STUDY.subjects().getFirst().bouts().get(5).activity();

        Result result = Evaluator.run(STUDY, spec("movelets-vote", Map.of("snippets", picked)), Progress.NONE)
                .getFirst();

        assertThat(((Insight.Table) result.insights().getFirst()).rows())
                .contains(List.of(activity, String.valueOf(8 * 20 - 20 + 1)));
    }
}
