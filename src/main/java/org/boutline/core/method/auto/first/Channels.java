package org.boutline.core.method.auto.first;

import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RunningSums;

/** The three axes, and three channels that do not depend on how the sensor is turned. */
final class Channels {
    static final int MAGNITUDE = 3;

    /** Movement along gravity, which is taken to be the mean of the two seconds around (Mizell, ISWC 2003). */
    static final int VERTICAL = 4;

    /** The size of the movement across gravity. */
    static final int HORIZONTAL = 5;

    final float[][] values;
    final RunningSums[] sums = new RunningSums[6];

    /** Of the absolute change from each sample to the next. */
    final RunningSums[] steps = new RunningSums[6];

    Channels(float[][] axes, double rateHz) {
        int count = axes[0].length;
        values = new float[][] {axes[0], axes[1], axes[2], Moments.magnitude(axes), new float[count], new float[count]};
        for (int channel = 0; channel <= MAGNITUDE; channel++) {
            sums[channel] = new RunningSums(values[channel]);
        }
        int reach = (int) Math.ceil(rateHz);
        for (int i = 0; i < count; i++) {
            double gravitySquared = 1e-12;
            double along = 0;
            double movementSquared = 0;
            for (int axis = 0; axis < 3; axis++) {
                double gravity = sums[axis].mean(i - reach, i + reach + 1);
                double movement = axes[axis][i] - gravity;
                gravitySquared += gravity * gravity;
                along += gravity * movement;
                movementSquared += movement * movement;
            }
            double vertical = along / Math.sqrt(gravitySquared);
            values[VERTICAL][i] = (float) vertical;
            values[HORIZONTAL][i] = (float) Math.sqrt(Math.max(0, movementSquared - vertical * vertical));
        }
        sums[VERTICAL] = new RunningSums(values[VERTICAL]);
        sums[HORIZONTAL] = new RunningSums(values[HORIZONTAL]);
        float[] step = new float[count];
        for (int channel = 0; channel < values.length; channel++) {
            for (int i = 1; i < count; i++) {
                step[i] = Math.abs(values[channel][i] - values[channel][i - 1]);
            }
            steps[channel] = new RunningSums(step);
        }
    }
}
