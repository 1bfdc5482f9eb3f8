package org.boutline.core.method.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class MarkovChainTest {
    private static final int STATES = 3;
    private static final int STEPS = 5;

    @Property(seed = "3", tries = 50)
    void agreesWithEnumeration(@ForAll long seed) {
        Random random = new Random(seed);
        Supplier<float[]> chances = () -> Vectors.normalise(Vectors.of(STATES, _ -> 0.01 + random.nextDouble()));
        MarkovChain chain = new MarkovChain(
                chances.get(), Stream.generate(chances).limit(STATES).toArray(float[][]::new));
        float[][] likelihoods = Stream.generate(chances).limit(STEPS).toArray(float[][]::new);
        likelihoods[2] = null;
        ToDoubleFunction<int[]> probability = path -> IntStream.range(0, STEPS)
                .mapToDouble(t -> (t == 0 ? chain.initial()[path[0]] : chain.transitions()[path[t - 1]][path[t]])
                        * (likelihoods[t] == null ? 1 : likelihoods[t][path[t]]))
                .reduce(1, (a, b) -> a * b);
        List<int[]> paths = IntStream.range(0, Math.powExact(STATES, STEPS))
                .mapToObj(code -> IntStream.range(0, STEPS)
                        .map(t -> code / Math.powExact(STATES, t) % STATES)
                        .toArray())
                .toList();

        float[][] posteriors = chain.posteriors(likelihoods);

        for (int t = 0; t < STEPS; t++) {
            float[] expected = new float[STATES];
            for (int[] path : paths) {
                expected[path[t]] += (float) probability.applyAsDouble(path);
            }
            assertThat(posteriors[t]).containsExactly(Vectors.normalise(expected), within(1e-5f));
        }
        assertThat(probability.applyAsDouble(chain.likeliestPath(likelihoods)))
                .isCloseTo(paths.stream().mapToDouble(probability).max().orElseThrow(), withinPercentage(1e-3));
    }
}
