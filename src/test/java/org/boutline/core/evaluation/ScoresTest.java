package org.boutline.core.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class ScoresTest {
    /** The worked example of Cohen (1960). */
    private static final Confusion COHEN =
            new Confusion(new double[][] {{88, 14, 18, 0}, {10, 40, 10, 0}, {2, 6, 12, 0}});

    @Test
    void matchesCohensWorkedExample() {
        Scores scores = COHEN.scores();

        assertThat(scores.accuracy()).hasValueCloseTo(0.7, within(1e-12));
        assertThat(scores.kappa()).hasValueCloseTo(29.0 / 59, within(1e-12));
        assertThat(scores.precision(0)).hasValueCloseTo(0.88, within(1e-12));
        assertThat(scores.recall(2)).hasValueCloseTo(0.6, within(1e-12));
        assertThat(scores.macroF1()).hasValueCloseTo((0.8 + 2.0 / 3 + 0.4) / 3, within(1e-12));
        assertThat(scores.balancedAccuracy()).hasValueCloseTo((88.0 / 120 + 2.0 / 3 + 0.6) / 3, within(1e-12));
    }

    @Test
    void weightsEachRowByOneMinusItsShare() {
        assertThat(COHEN.scores().classWeighted().precision(2))
                .hasValueCloseTo(12 * 0.9 / (18 * 0.4 + 10 * 0.7 + 12 * 0.9), within(1e-12));
    }

    @Test
    void averagesF1OverSubjectsAndThenClasses() {
        Confusion perfect = new Confusion(new double[][] {{5, 0, 0}, {0, 5, 0}});
        Confusion alwaysFirst = new Confusion(new double[][] {{50, 0, 0}, {50, 0, 0}});

        assertThat(Scores.doublyAveragedF1(List.of(perfect, alwaysFirst)))
                .hasValueCloseTo(((1 + 2.0 / 3) / 2 + 0.5) / 2, within(1e-12));
    }

    @Test
    void saysWhatIsUndefined() {
        Scores scores = new Confusion(new double[][] {{3, 0, 1, 0}, {2, 0, 0, 0}, {0, 0, 0, 0}}).scores();

        assertThat(scores.precision(1)).isEmpty();
        assertThat(scores.f1(1)).hasValue(0);
        assertThat(scores.recall(2)).isEmpty();
        assertThat(scores.macroF1()).hasValueCloseTo((6.0 / 9 + 0) / 2, within(1e-12));
        assertThat(Confusion.empty(2).scores().accuracy()).isEmpty();
        assertThat(new Confusion(new double[][] {{4, 0, 0}, {0, 0, 0}}).scores().kappa())
                .isEmpty();
    }

    @Test
    void countsTimeWithoutAPredictionAsWrong() {
        long s = Micros.SECOND;
        Confusion confusion = Confusion.of(
                List.of("a", "b"),
                List.of(new Bout(0, 10 * s, "a"), new Bout(12 * s, 20 * s, "b")),
                List.of(new Bout(2 * s, 7 * s, "a"), new Bout(7 * s, 15 * s, "b")));

        assertThat(confusion.seconds()).isDeepEqualTo(new double[][] {{5, 3, 2}, {0, 3, 5}});
        assertThat(confusion.scores().accuracy()).hasValueCloseTo(8.0 / 18, within(1e-12));
    }

    @Test
    void mergesCategories() {
        assertThat(COHEN.merged(new int[] {0, 1, 1}).seconds())
                .isDeepEqualTo(new double[][] {{88, 32, 0}, {12, 68, 0}});
    }
}
