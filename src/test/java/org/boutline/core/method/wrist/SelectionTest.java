package org.boutline.core.method.wrist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.junit.jupiter.api.Test;

class SelectionTest {
    @Test
    void dropsPlantedDuplicatesOnlyFromTheLowerHalf() {
        Random random = new Random(1);
        int[] labels = random.ints(2000, 0, 2).toArray();
        float[][] rows = Arrays.stream(labels)
                .mapToObj(label -> {
                    double strong = 3 * label + random.nextGaussian();
                    double middling = label + random.nextGaussian();
                    double weak = 0.4 * label + random.nextGaussian();
                    // A linear and a monotonic copy of the weak feature, a copy of the strong one, and noise.
                    return Vectors.toFloats(new double[] {
                        strong,
                        middling,
                        weak,
                        2 * weak,
                        Math.exp(4 * weak),
                        5 * strong,
                        random.nextGaussian(),
                        label + random.nextGaussian()
                    });
                })
                .toArray(float[][]::new);

        Selection selection = Selection.of(new LabelledRows(rows, labels, 2), 0.95);

        assertThat(selection.kept())
                .containsExactlyInAnyOrder(0, 1, 2, 5, 6, 7)
                .startsWith(0, 5)
                .endsWith(6);
        assertThat(selection.pearson()[2][4]).isLessThan(0.5f);
    }

    @Test
    void thereAreFiftyThreeNamedFeatures() {
        float[][] axes = {
            Vectors.of(1000, i -> 0.5 * Math.sin(2 * Math.PI * 3 * i / 50)), new float[1000], Vectors.of(1000, _ -> 1)
        };

        float[] row = new PostureAndMotion(Grid.overlapping(4, 50), 50).describe(axes, new int[] {400}, 200)[0];

        assertThat(PostureAndMotion.NAMES).hasSize(53).doesNotHaveDuplicates();
        Map.of(
                        "x main frequency",
                        3f,
                        "x crossing rate",
                        6f,
                        "x energy",
                        0.125f,
                        "z posture mean",
                        1f,
                        "y tilt",
                        (float) Math.PI / 2)
                .forEach((name, value) -> assertThat(row[PostureAndMotion.NAMES.indexOf(name)])
                        .as(name)
                        .isCloseTo(value, withinPercentage(5)));
    }
}
