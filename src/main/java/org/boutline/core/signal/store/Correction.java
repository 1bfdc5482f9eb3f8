package org.boutline.core.signal.store;

import java.util.Arrays;

/** What is applied to stored acceleration as it is read: first the calibration, then the axis fix. */
public record Correction(Calibration calibration, AxisFix axisFix) {
    public static final Correction IDENTITY = new Correction(Calibration.IDENTITY, AxisFix.NONE);

    public Correction withAxisFix(AxisFix fix) {
        return new Correction(calibration, fix);
    }

    /** Corrects, in place, the three channels that begin at index {@code first}. */
    void apply(float[][] channels, int first, int count) {
        if (equals(IDENTITY)) {
            return;
        }
        float[][] device = Arrays.copyOfRange(channels, first, first + 3);
        for (int axis = 0; axis < 3; axis++) {
            int source = axisFix.source(axis);
            float offset = (float) calibration.offset(source);
            float scale = (float) calibration.scale(source) * axisFix.sign(axis);
            float[] values = device[source];
            for (int i = 0; i < count; i++) {
                values[i] = (values[i] + offset) * scale;
            }
            channels[first + axis] = values;
        }
    }
}
