package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.boutline.core.report.stats.MadeUpSubjects.bout;
import static org.boutline.core.report.stats.MadeUpSubjects.predicted;
import static org.boutline.core.report.stats.MadeUpSubjects.subject;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.SubjectResult;
import org.junit.jupiter.api.Test;

class ReliabilityTest {
    /** The top bin expects 36 + 20 s right and has 50; the bin of 0.6 expects 12 s and has 20. */
    @Test
    void weighsEachBinsGapByItsScoredTime() {
        Reliability reliability = Reliability.of(List.of(subject(
                List.of(bout(0, 30, "sitting"), bout(30, 100, "walking")),
                predicted(-50, 40, "sitting", 0.9),
                predicted(40, 60, "walking", 0.6),
                predicted(80, 500, "walking", 1))));

        assertThat(reliability.bins().get(9)).isEqualTo(new Reliability.Bin(new ScoredTime(60, 50), 56));
        assertThat(reliability.bins().get(6)).isEqualTo(new Reliability.Bin(new ScoredTime(20, 20), 12));
        assertThat(reliability.bins().get(0).confidence()).isEmpty();
        assertThat(reliability.expectedError()).hasValueCloseTo((6 + 8) / 80.0, within(1e-12));
    }

    @Test
    void poolsTheSubjectsBeforeTakingGaps() {
        SubjectResult right = subject(List.of(bout(0, 30, "sitting")), predicted(0, 30, "sitting", 0.75));
        SubjectResult wrong = subject(List.of(bout(0, 10, "sitting")), predicted(0, 10, "walking", 0.75));

        assertThat(Reliability.of(List.of(right)).expectedError()).hasValue(0.25);
        assertThat(Reliability.of(List.of(wrong)).expectedError()).hasValue(0.75);
        assertThat(Reliability.of(List.of(right, wrong)).expectedError()).hasValue(0);
    }

    @Test
    void eachBinHoldsItsLowerEdge() {
        Reliability reliability = Reliability.of(IntStream.rangeClosed(0, 10)
                .mapToObj(tenths -> subject(List.of(bout(0, 1, "sitting")), predicted(0, 1, "sitting", tenths / 10.0)))
                .toList());

        assertThat(reliability.bins())
                .map(bin -> bin.time().seconds())
                .containsExactly(1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 2.0);
    }

    @Test
    void isUndefinedWithoutPredictedScoredTime() {
        SubjectResult elsewhere = subject(List.of(bout(0, 10, "sitting")), predicted(10, 20, "sitting", 1));

        assertThat(Reliability.of(List.of()).expectedError()).isEmpty();
        assertThat(Reliability.of(List.of(elsewhere)).expectedError()).isEmpty();
    }
}
