package org.boutline.core.signal.store;

import java.util.List;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;

/**
 * A signal reduced for drawing. NaN marks a gap.
 *
 * @param channels the kind's channels, and for acceleration also "magnitude"
 * @param timesUs on the study's timeline: each bucket's start, or each sample's own time
 * @param min indexed by channel, then like {@code timesUs}
 * @param singleSamples whether these are the samples themselves, so that minima and maxima are equal
 */
public record Envelope(List<String> channels, long[] timesUs, float[][] min, float[][] max, boolean singleSamples) {
    private static final List<String> WITH_MAGNITUDE = List.of("x", "y", "z", "magnitude");

    public static List<String> channelsOf(SignalKind kind) {
        return kind == SignalKind.ACCELERATION ? WITH_MAGNITUDE : kind.channels();
    }

    /** The values of {@link #channelsOf}; {@code magnitude} is filled if it is one of them. */
    static float[][] drawnChannels(SignalKind kind, Samples samples, float[] magnitude) {
        if (kind != SignalKind.ACCELERATION) {
            return samples.channels();
        }
        float[] x = samples.channels()[0];
        float[] y = samples.channels()[1];
        float[] z = samples.channels()[2];
        for (int i = 0; i < samples.count(); i++) {
            magnitude[i] = (float) Math.sqrt(x[i] * x[i] + y[i] * y[i] + z[i] * z[i]);
        }
        return new float[][] {x, y, z, magnitude};
    }
}
