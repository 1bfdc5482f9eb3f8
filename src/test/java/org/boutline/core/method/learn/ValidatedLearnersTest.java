package org.boutline.core.method.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.junit.jupiter.api.Test;

/** The learners that fit themselves to validation, or to a recording without labels. */
class ValidatedLearnersTest {
    @Test
    void logLinearWeightsAreTheLogOddsOfBeingRightAndKeepTheirBounds() {
        float[][] evidence = {{1, 0}};
        List<LogLinear.Case> rightThreeTimesInFour =
                List.of(new LogLinear.Case(evidence, 0, 3), new LogLinear.Case(evidence, 1, 1));

        assertThat(LogLinear.fit(rightThreeTimesInFour, new float[] {0}, 1e-6, new float[] {0})[0])
                .isCloseTo((float) Math.log(3), within(0.005f));
        assertThat(LogLinear.fit(
                        List.of(new LogLinear.Case(evidence, 1, 1)), new float[] {1}, 1e-3, new float[] {0.1f}))
                .containsExactly(0.1f);
        assertThat(LogLinear.fit(List.of(), new float[] {0.7f}, 1, new float[] {0}))
                .containsExactly(0.7f);
    }

    @Test
    void anAdaptiveChainTakesOnTheDurationsOfItsEvidence() {
        MarkovChain taught =
                new MarkovChain(new float[] {0.5f, 0.5f}, new float[][] {{0.999f, 0.001f}, {0.001f, 0.999f}});
        AdaptiveChain chain = new AdaptiveChain(taught, 1000);

        assertThat(chain.fittedTo(List.<float[][]>of(bouts(10))).transitions()[0][1])
                .isBetween(0.05f, 0.11f);
        assertThat(chain.fittedTo(List.<float[][]>of(bouts(1000))).transitions()[0][1])
                .isLessThan(0.002f);
    }

    private static float[][] bouts(int steps) {
        return IntStream.range(0, 4000)
                .mapToObj(i -> i / steps % 2 == 0 ? new float[] {0.95f, 0.05f} : new float[] {0.05f, 0.95f})
                .toArray(float[][]::new);
    }

    /** The two groups contradict each other, so a learner that is blind to one gets all of it wrong. */
    @Test
    void aBlindLearnerHasNotSeenItsGroup() {
        int[] groups = IntStream.range(0, 200).map(i -> i / 100).toArray();
        int[] labels = IntStream.range(0, 200).map(i -> i % 2).toArray();
        float[][] rows = IntStream.range(0, 200)
                .mapToObj(i -> new float[] {(labels[i] ^ groups[i]) + i % 7 * 0.01f})
                .toArray(float[][]::new);
        Grouped grouped = Grouped.of(new LabelledRows(rows, labels, 2), groups, 2);

        for (List<? extends Classifier> blind : List.of(
                grouped.forest(new int[] {0}, 30, 1, Progress.NONE).blind(),
                grouped.discriminants(0.01).blind())) {
            assertThat(IntStream.range(0, 200))
                    .allMatch(i -> Vectors.argMax(blind.get(groups[i]).probabilities(rows[i])) != labels[i]);
        }
    }
}
