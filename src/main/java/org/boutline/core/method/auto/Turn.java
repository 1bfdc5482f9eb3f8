package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.Vectors;

/**
 * One of the 24 ways in which a device can be turned by right angles. They mirror nothing, so they apply to a gyroscope
 * as they do to acceleration.
 *
 * @param axes for x, y and z in turn, the device's axis that takes its place: 1 to 3, and negative if it is reversed
 */
record Turn(List<Integer> axes) {
    static final Turn NONE = new Turn(List.of(1, 2, 3));

    /** With {@link #NONE} first. */
    static final List<Turn> ALL = all();

    int source(int axis) {
        return Math.abs(axes.get(axis)) - 1;
    }

    int sign(int axis) {
        return Integer.signum(axes.get(axis));
    }

    /** The device's axes as they would have been. It may change the arrays that it is given. */
    float[][] apply(float[][] device) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> sign(axis) < 0 ? Vectors.scale(device[source(axis)], -1) : device[source(axis)])
                .toArray(float[][]::new);
    }

    private static List<Turn> all() {
        List<Turn> turns = new ArrayList<>();
        int[] directions = {1, 2, 3, -1, -2, -3};
        for (int x : directions) {
            for (int y : directions) {
                if (Math.abs(x) != Math.abs(y)) {
                    int handedness = Math.abs(y) == Math.abs(x) % 3 + 1 ? 1 : -1;
                    int z = (6 - Math.abs(x) - Math.abs(y)) * handedness * Integer.signum(x * y);
                    turns.add(new Turn(List.of(x, y, z)));
                }
            }
        }
        return List.copyOf(turns);
    }
}
