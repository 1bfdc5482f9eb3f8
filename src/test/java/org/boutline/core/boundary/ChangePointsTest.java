package org.boutline.core.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.boutline.core.simulation.Episode;
import org.boutline.core.simulation.Motion;
import org.boutline.core.simulation.SimulatedCamera;
import org.boutline.core.time.Interval;
import org.junit.jupiter.api.Test;

class ChangePointsTest {
    private static double cost(double[][] series, List<Integer> cuts, double penalty) {
        double cost = penalty * cuts.size();
        int from = 0;
        for (int to : Stream.concat(cuts.stream(), Stream.of(series.length)).toList()) {
            double[] part =
                    IntStream.range(from, to).mapToDouble(i -> series[i][0]).toArray();
            double mean = Arrays.stream(part).average().orElseThrow();
            cost += Arrays.stream(part)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            from = to;
        }
        return cost;
    }

    @Test
    void noOtherPartitionCostsLess() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            double[][] series = random.doubles(9)
                    .mapToObj(value -> new double[] {3 * value})
                    .toArray(double[][]::new);
            double least = IntStream.range(0, 1 << 8)
                    .mapToDouble(mask -> cost(
                            series,
                            IntStream.range(1, 9)
                                    .filter(at -> (mask >> (at - 1) & 1) == 1)
                                    .boxed()
                                    .toList(),
                            1))
                    .min()
                    .orElseThrow();

            assertThat(cost(series, ChangePoints.of(series, 1, 1), 1)).isCloseTo(least, within(1e-9));
        }
    }

    @Test
    void aSceneThatOnlyShakesIsOneAndAnotherRoomIsAnother() throws IOException {
        List<byte[]> sketches = new ArrayList<>();
        for (int i = 0; i < 40; i++) {
            Episode scene = i < 25
                    ? new Episode(new Interval(0, 25), Motion.SITTING, "eating")
                    : new Episode(new Interval(25, 40), Motion.WALKING, "outdoors");
            sketches.add(Scenes.sketch(ImageIO.read(new ByteArrayInputStream(SimulatedCamera.picture(scene, i)))));
        }

        assertThat(Scenes.changes(sketches)).containsExactly(25);
    }
}
