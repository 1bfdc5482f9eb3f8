package org.boutline.core.method.lifelog;

import java.util.List;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.window.Moments;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.filter.Filters;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Counts steps as half the zero crossings of the body's acceleration (Khan's personal life log). */
public final class StepCounter {
    /** The band of walking's cadence. Without the upper limit, each heel strike would cross zero several times. */
    private static final double SLOWEST_HZ = 0.7;

    private static final double FASTEST_HZ = 2.5;

    /** A crossing counts once the signal is this far from zero, so that noise makes no steps. */
    private static final double DEAD_BAND_G = 0.02;

    private static final double HIGHEST_RATE_HZ = 25;
    private static final int CHUNK_SAMPLES = 1 << 15;

    private StepCounter() {}

    /** The steps in the time that was spent walking. The magnitude is used, so the sensor may be turned any way. */
    public static long count(Signal acceleration, List<Interval> walking) {
        double rateHz = Math.min(acceleration.rateHz(), HIGHEST_RATE_HZ);
        long crossings = 0;
        for (Interval span : Intervals.intersect(walking, acceleration.coverage())) {
            Stretch stretch = new Stretch(span, rateHz);
            float side = 0;
            for (long first = 0; first < stretch.sampleCount(); first += CHUNK_SAMPLES) {
                float[] magnitude = Moments.magnitude(stretch.read(
                        acceleration, first, (int) Math.min(CHUNK_SAMPLES, stretch.sampleCount() - first)));
                for (float value : Filters.bandPass(magnitude, rateHz, SLOWEST_HZ, FASTEST_HZ)) {
                    if (Math.abs(value) > DEAD_BAND_G && value * side <= 0) {
                        side = value;
                        crossings++;
                    }
                }
            }
        }
        return crossings / 2;
    }
}
