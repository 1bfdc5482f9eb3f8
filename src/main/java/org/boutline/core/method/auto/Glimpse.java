package org.boutline.core.method.auto;

import java.util.Arrays;
import org.boutline.core.method.window.Moments;

/**
 * Two seconds of acceleration in a few numbers, chosen so that those of a turned device follow by rearranging them.
 *
 * @param seconds how much of the recording it stands for
 * @param values for each axis its mean, then its share of the movement, its skew, and the correlation of the other two
 *     axes; then three measures of movement that no turn changes
 */
record Glimpse(long atUs, double seconds, float[] values) {
    static final double SECONDS = 2;
    static final int WIDTH = 15;

    /** Below this spread of the magnitude the wearer is as good as still, and may be in any posture. */
    private static final double MOVING_G = 0.06;

    /** The spread of the magnitude in walking and the like. */
    private static final double LEAST_WALKING_G = 0.1;

    private static final double MOST_WALKING_G = 0.5;
    private static final double NOISE_G = 0.01;
    private static final int MOVEMENT = 12;

    static Glimpse of(long atUs, float[][] axes, float[] magnitude, int from, int to) {
        float[] values = new float[WIDTH];
        Moments[] moments =
                Arrays.stream(axes).map(axis -> Moments.of(axis, from, to)).toArray(Moments[]::new);
        double spread = Math.sqrt(
                Arrays.stream(moments).mapToDouble(m -> m.sd() * m.sd()).sum());
        double clarity = spread / (spread + 3 * NOISE_G);
        for (int axis = 0; axis < 3; axis++) {
            values[axis] = (float) moments[axis].mean();
            values[3 + axis] = (float) Math.log((NOISE_G + moments[axis].sd()) / (NOISE_G + spread));
            values[6 + axis] = (float) (clarity * Math.clamp(moments[axis].skewness(), -2, 2));
            values[9 + axis] =
                    (float) (clarity * Moments.correlation(axes[(axis + 1) % 3], axes[(axis + 2) % 3], from, to));
        }
        Moments size = Moments.of(magnitude, from, to);
        values[MOVEMENT] = (float) Math.log(NOISE_G + size.sd());
        values[MOVEMENT + 1] = (float) Math.log(NOISE_G + spread);
        values[MOVEMENT + 2] = (float) (clarity * Math.clamp(size.skewness(), -2, 2));
        return new Glimpse(atUs, SECONDS, values);
    }

    Glimpse standingFor(double moreSeconds) {
        return new Glimpse(atUs, moreSeconds, values);
    }

    boolean moving() {
        return movementG() > MOVING_G;
    }

    boolean likeWalking() {
        return movementG() > LEAST_WALKING_G && movementG() < MOST_WALKING_G;
    }

    float[] turned(Turn turn) {
        float[] turned = values.clone();
        for (int axis = 0; axis < 3; axis++) {
            int source = turn.source(axis);
            turned[axis] = turn.sign(axis) * values[source];
            turned[3 + axis] = values[3 + source];
            turned[6 + axis] = turn.sign(axis) * values[6 + source];
            turned[9 + axis] = turn.sign((axis + 1) % 3) * turn.sign((axis + 2) % 3) * values[9 + source];
        }
        return turned;
    }

    private double movementG() {
        return Math.exp(values[MOVEMENT]) - NOISE_G;
    }
}
