package org.boutline.core.method.movelet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.boutline.core.method.learn.Vectors;
import org.junit.jupiter.api.Test;

class MoveletSearchTest {
    @Property(seed = "7", tries = 40)
    void agreesWithTheDefinitionOnBothKernels(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 30) int length,
            @ForAll @IntRange(min = 1, max = 3) int placements) {
        Random random = new Random(seed);
        List<Dictionary.Entry> entries = IntStream.range(0, 3)
                .mapToObj(label -> new Dictionary.Entry(
                        label,
                        DirectSearch.noise(
                                random, 3 * placements, length + random.nextInt(label == 0 ? 400 : 20), 0.5)))
                .toList();
        Dictionary dictionary = Dictionary.of(50, length, entries);
        float[] weights = Vectors.normalise(Vectors.of(placements, _ -> 0.1 + random.nextDouble()));
        float[][] signal = DirectSearch.noise(random, 3 * placements, length + random.nextInt(1500), 0.5);
        DirectSearch direct = new DirectSearch(dictionary, weights);

        int[] nearest = new MoveletSearch(dictionary, weights, VectorKernel.create()).nearest(signal);

        assertThat(new MoveletSearch(dictionary, weights, new ScalarKernel()).nearest(signal))
                .isEqualTo(nearest);
        double worst = IntStream.range(0, nearest.length)
                .mapToDouble(t ->
                        direct.distance(signal, t, nearest[t]) - direct.distance(signal, t, direct.nearest(signal, t)))
                .max()
                .orElseThrow();
        assertThat(worst).isLessThan(1e-3);
        assertThat(Arrays.stream(nearest).map(j -> dictionary.labels()[j])).doesNotContain(-1);
    }

    @Test
    void hoursOfViolentMovementLeaveNoErrorInTheStillnessAfter() {
        Random random = new Random(3);
        Dictionary dictionary = Dictionary.of(
                80,
                80,
                IntStream.range(0, 2)
                        .mapToObj(label -> new Dictionary.Entry(label, DirectSearch.noise(random, 3, 200, 0.003)))
                        .toList());
        float[][] signal = DirectSearch.noise(random, 3, 600_000, 4);
        float[][] still = DirectSearch.noise(random, 3, 600, 0.003);
        IntStream.range(0, 3).forEach(axis -> System.arraycopy(still[axis], 0, signal[axis], 600_000 - 600, 600));
        float[] weights = {1};
        MoveletSearch search = new MoveletSearch(dictionary, weights, DiagonalKernel.fastest());

        int[] afterMovement = search.nearest(signal);
        int[] alone = search.nearest(still);

        assertThat(Arrays.copyOfRange(afterMovement, afterMovement.length - 300, afterMovement.length))
                .isEqualTo(Arrays.copyOfRange(alone, alone.length - 300, alone.length));
    }

    @Test
    void aTieGoesToTheActivityListedFirst() {
        float[][] flat = new float[3][6];
        Dictionary dictionary =
                Dictionary.of(10, 3, List.of(new Dictionary.Entry(1, flat), new Dictionary.Entry(0, flat)));

        assertThat(Ballot.ofPlacement("hip", dictionary, 0).hold(flat, 2).votesAt(2))
                .containsExactly(3, 0);
    }
}
