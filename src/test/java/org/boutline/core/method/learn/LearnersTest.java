package org.boutline.core.method.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.window.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LearnersTest {
    /** A disc inside a ring, which no line separates. Class 1 of the three has no rows. */
    private static LabelledRows rings(long seed) {
        Random random = new Random(seed);
        int[] labels = random.ints(600, 0, 2).map(label -> 2 * label).toArray();
        return new LabelledRows(
                Arrays.stream(labels)
                        .mapToObj(label -> {
                            double angle = random.nextDouble(2 * Math.PI);
                            double radius = 0.5 + label + random.nextGaussian(0, 0.2);
                            return Vectors.toFloats(new double[] {
                                radius * Math.cos(angle), radius * Math.sin(angle), random.nextGaussian(), 7
                            });
                        })
                        .toArray(float[][]::new),
                labels,
                3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"extra-trees", "forest", "tree", "naive-bayes", "svm", "network"})
    void learnsARingAndSurvivesJson(String learner) throws IOException {
        LabelledRows data = rings(1);
        Classifier trained = switch (learner) {
            case "extra-trees" -> ExtraTrees.train(data, 30, 1, Progress.NONE);
            case "forest" ->
                new SmileTrees(data).forest(20, 600, 2, 1, Progress.NONE).forest();
            case "tree" -> new SmileTrees(data).single();
            case "naive-bayes" -> NaiveBayes.train(data);
            case "svm" -> SupportVectors.train(data, 1, Progress.NONE);
            default -> NetworkGrower.grow(data, 1, Progress.NONE);
        };
        ObjectMapper json = new ObjectMapper();

        Classifier loaded = json.readValue(json.writeValueAsBytes(trained), Classifier.class);

        assertThat(loaded.balancedAccuracy(rings(2))).isGreaterThan(0.95);
        assertThat(loaded.probabilities(data.rows()[0]))
                .isEqualTo(trained.probabilities(data.rows()[0]))
                .hasSize(3);
        assertThat(loaded.probabilities(data.rows()[0])[1]).isZero();
    }

    @Test
    void aKernelSeparatesWhatLinearDiscriminantsCannot() {
        RadialBasis kernel = RadialBasis.around(rings(1), 60, 1);

        assertThat(NearestMean.train(rings(1), 0.001).balancedAccuracy(rings(2)))
                .isLessThan(0.65);
        assertThat(NearestMean.train(rings(1).map(kernel::apply), 0.001).balancedAccuracy(rings(2).map(kernel::apply)))
                .isGreaterThan(0.97);
    }

    @Test
    void discriminantsFollowTheClassesAndPrincipalComponentsTheVariance() {
        Random random = new Random(1);
        int[] labels = random.ints(4000, 0, 2).toArray();
        LabelledRows data = new LabelledRows(
                Arrays.stream(labels)
                        .mapToObj(label -> {
                            double shared = random.nextGaussian(0, 10);
                            return Vectors.toFloats(
                                    new double[] {shared + label + random.nextGaussian(0, 0.3), shared - label});
                        })
                        .toArray(float[][]::new),
                labels,
                2);

        Projection discriminant = Projection.discriminants(data, 1e-6);
        float[][] principal = Projection.principalComponents(data, 0.95).weights();

        assertThat(discriminant.weights()[0][0] / discriminant.weights()[1][0]).isCloseTo(-1, within(0.02f));
        float[] oneClass = data.at(data.indicesOf(0)).map(discriminant::apply).column(0);
        assertThat(Moments.of(oneClass, 0, oneClass.length).sd()).isCloseTo(1, within(0.05));
        assertThat(principal[0]).hasSize(1).containsExactly(principal[1], within(1e-3f));
    }

    @Test
    void outOfBagVerdictsOnRandomLabelsAreAtChance() {
        LabelledRows data =
                new LabelledRows(rings(1).rows(), new Random(9).ints(600, 0, 2).toArray(), 2);

        SmileTrees.Bagged bagged = new SmileTrees(data).forest(30, 600, 2, 1, Progress.NONE);

        assertThat(bagged.forest().balancedAccuracy(data)).isGreaterThan(0.9);
        assertThat(IntStream.range(0, 600)
                        .filter(i -> Vectors.argMax(bagged.outOfBag()[i]) == data.labels()[i])
                        .count())
                .isBetween(255L, 345L);
    }

    @Test
    void aTreeThatWouldLoopIsRefused() {
        assertThatThrownBy(() -> new Tree(new int[] {0}, new float[1], new int[] {0}))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
