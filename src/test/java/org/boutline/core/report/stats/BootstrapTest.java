package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Scores;
import org.junit.jupiter.api.Test;

class BootstrapTest {
    private final Random random = new Random(2);

    @Test
    void agreesWithResamplingWholeMatrices() {
        List<Confusion> subjects = Stream.generate(this::randomSubject).limit(6).toList();
        Random draws = new Random(1);
        List<Scores> resampled = Stream.generate(() -> sum(Stream.generate(() -> subjects.get(draws.nextInt(6)))
                                .limit(6))
                        .scores())
                .limit(Bootstrap.RESAMPLES)
                .toList();
        Scores pooled = sum(subjects.stream()).scores();
        Bootstrap bootstrap = new Bootstrap(subjects);
        Map<Estimate, Function<Scores, OptionalDouble>> figures = Map.of(
                bootstrap.estimate(Measure.ACCURACY), Scores::accuracy,
                bootstrap.estimate(Measure.BALANCED_ACCURACY), Scores::balancedAccuracy,
                bootstrap.estimate(Measure.MACRO_F1), Scores::macroF1,
                bootstrap.estimate(Measure.KAPPA), Scores::kappa,
                bootstrap.f1ByClass().get(1), scores -> scores.f1(1));

        figures.forEach((estimate, figure) -> {
            Spread spread = Spread.of(resampled.stream()
                    .map(figure)
                    .mapToDouble(OptionalDouble::orElseThrow)
                    .toArray());
            assertThat(estimate.value()).isCloseTo(figure.apply(pooled).orElseThrow(), within(1e-12));
            assertThat(estimate.low()).isCloseTo(spread.quantile(Bootstrap.expandedTail(6)), within(1e-12));
            assertThat(estimate.high()).isCloseTo(spread.quantile(1 - Bootstrap.expandedTail(6)), within(1e-12));
        });
    }

    /** For ten subjects, t is 2.262 and the normal tail beyond 2.262 x sqrt(10 / 9) = 2.385 is 0.00855. */
    @Test
    void widensThePercentilesForFewSubjects() {
        assertThat(Bootstrap.expandedTail(10)).isCloseTo(0.00855, within(2e-5));
        assertThat(Bootstrap.expandedTail(5000)).isCloseTo(0.025, within(1e-4));
    }

    @Test
    void coversTheTruthInAbout95Of100SimulatedStudiesOfEightSubjects() {
        long covered = Stream.generate(() -> new Bootstrap(
                                Stream.generate(() -> withAccuracy(0.7 + 0.08 * random.nextGaussian()))
                                        .limit(8)
                                        .toList())
                        .estimate(Measure.ACCURACY))
                .limit(500)
                .filter(estimate -> estimate.low() <= 0.7 && 0.7 <= estimate.high())
                .count();

        assertThat(covered / 500.0).isBetween(0.92, 0.98);
    }

    @Test
    void pairingFindsASmallSteadyLeadAmongSubjectsWhoDifferWidely() {
        double[] accuracies = {0.5, 0.6, 0.7, 0.8, 0.9, 0.55};
        Bootstrap worse = new Bootstrap(
                Arrays.stream(accuracies).mapToObj(BootstrapTest::withAccuracy).toList());
        Bootstrap better = new Bootstrap(Arrays.stream(accuracies)
                .mapToObj(accuracy -> withAccuracy(accuracy + 0.01))
                .toList());

        Estimate lead = better.minus(worse, Measure.ACCURACY);

        assertThat(better.estimate(Measure.ACCURACY).low())
                .isLessThan(worse.estimate(Measure.ACCURACY).value());
        assertThat(lead.low()).isCloseTo(0.01, within(1e-9));
        assertThat(lead.high()).isCloseTo(0.01, within(1e-9));
    }

    @Test
    void givesNoIntervalForOneSubjectAndNoFigureForNone() {
        assertThat(new Bootstrap(List.of(withAccuracy(0.75))).estimate(Measure.ACCURACY))
                .isEqualTo(Estimate.alone(0.75));
        assertThat(new Bootstrap(List.of()).estimate(Measure.KAPPA)).isEqualTo(Estimate.UNDEFINED);
    }

    private static Confusion withAccuracy(double share) {
        return new Confusion(new double[][] {{share, 1 - share, 0}, {1 - share, share, 0}});
    }

    /** The last class is predicted but never labelled, and some time has no prediction. */
    private Confusion randomSubject() {
        return new Confusion(new double[][] {
            random.doubles(4, 0, 90).toArray(), random.doubles(4, 0, 30).toArray(), new double[4]
        });
    }

    private static Confusion sum(Stream<Confusion> subjects) {
        return subjects.reduce(Confusion::plus).orElseThrow();
    }
}
