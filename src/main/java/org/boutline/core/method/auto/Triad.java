package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Moments;

/**
 * A sensor's three axes, and four channels that do not depend on how it is turned. It gives their means and variances
 * over any span in constant time.
 */
final class Triad {
    static final int MAGNITUDE = 3;

    /** The part along gravity, which is taken to be the mean acceleration of the two seconds around (Mizell, ISWC 2003). */
    static final int VERTICAL = 4;

    /** The size of the part across gravity. */
    static final int HORIZONTAL = 5;

    /** The size of the change from one sample to the next. */
    static final int JERK = 6;

    static final int CHANNELS = 7;

    /** A turn this fast is about as vigorous as movement of 1 g, so the same noise floor serves both sensors. */
    private static final float DEGREES_PER_SECOND_AS_G = 200;

    final float[][] values;

    /** For each sample, the running sum of every channel and then of its square. */
    private final double[] sums;

    /** The accelerometer, and then the gyroscope if the feed has one. */
    static List<Triad> of(float[][] feed, double rateHz) {
        float[][] gravity = Arrays.stream(feed, 0, 3)
                .map(axis -> movingMean(axis, (int) Math.ceil(rateHz)))
                .toArray(float[][]::new);
        List<Triad> triads = new ArrayList<>(List.of(new Triad(Arrays.copyOf(feed, 3), gravity, 1)));
        if (feed.length > 3) {
            triads.add(new Triad(
                    Arrays.stream(feed, 3, 6)
                            .map(axis -> Vectors.scale(axis, 1 / DEGREES_PER_SECOND_AS_G))
                            .toArray(float[][]::new),
                    gravity,
                    0));
        }
        return triads;
    }

    private Triad(float[][] axes, float[][] gravity, float shareOfGravity) {
        int count = axes[0].length;
        values = new float[][] {
            axes[0], axes[1], axes[2], Moments.magnitude(axes), new float[count], new float[count], new float[count]
        };
        for (int i = 0; i < count; i++) {
            float gravitySquared = 1e-12f;
            float along = 0;
            float movementSquared = 0;
            float stepSquared = 0;
            for (int axis = 0; axis < 3; axis++) {
                float movement = axes[axis][i] - shareOfGravity * gravity[axis][i];
                float step = axes[axis][i] - axes[axis][Math.max(0, i - 1)];
                gravitySquared += gravity[axis][i] * gravity[axis][i];
                along += gravity[axis][i] * movement;
                movementSquared += movement * movement;
                stepSquared += step * step;
            }
            float vertical = along / (float) Math.sqrt(gravitySquared);
            values[VERTICAL][i] = vertical;
            values[HORIZONTAL][i] = (float) Math.sqrt(Math.max(0, movementSquared - vertical * vertical));
            values[JERK][i] = (float) Math.sqrt(stepSquared);
        }
        sums = new double[(count + 1) * 2 * CHANNELS];
        for (int i = 0, at = 0; i < count; i++, at += 2 * CHANNELS) {
            for (int channel = 0; channel < CHANNELS; channel++) {
                double value = values[channel][i];
                sums[at + 2 * CHANNELS + channel] = sums[at + channel] + value;
                sums[at + 3 * CHANNELS + channel] = sums[at + CHANNELS + channel] + value * value;
            }
        }
    }

    int length() {
        return values[0].length;
    }

    /** Fills {@code into} with each channel's mean and then its variance. A span is cut to the signal, and never empty. */
    float[] summarise(int from, int to, float[] into) {
        int start = Math.clamp(from, 0, length() - 1);
        int end = Math.clamp(to, start + 1, length());
        double share = 1.0 / (end - start);
        for (int channel = 0, a = start * 2 * CHANNELS, b = end * 2 * CHANNELS;
                channel < CHANNELS;
                channel++, a++, b++) {
            double mean = (sums[b] - sums[a]) * share;
            double variance = (sums[b + CHANNELS] - sums[a + CHANNELS]) * share - mean * mean;
            into[channel] = (float) mean;
            into[CHANNELS + channel] = variance > 0 ? (float) variance : 0;
        }
        return into;
    }

    private static float[] movingMean(float[] values, int reach) {
        float[] means = new float[values.length];
        double sum = 0;
        for (int i = -reach, from = 0, to = 0; i < values.length; i++) {
            if (to < values.length) {
                sum += values[to++];
            }
            if (i > reach) {
                sum -= values[from++];
            }
            if (i >= 0) {
                means[i] = (float) (sum / (to - from));
            }
        }
        return means;
    }
}
