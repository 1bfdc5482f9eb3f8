package org.boutline.core.boundary;

import java.util.List;
import org.boutline.core.signal.store.Envelope;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Finds changes of movement in acceleration: in how each device lies, and in how hard it is moved. */
public final class Movements {
    private static final int MOST_STEPS = 10_000;
    private static final int AXES = 3;
    /** A range under this is the sensor's own noise, or fidgeting. */
    private static final double STILL_G = 0.1;

    private static final double VIGOUR_WEIGHT = 0.3;
    /** Times the logarithm of the number of steps, as in the Bayesian information criterion. */
    private static final double PENALTY = 3;

    private static final double LEAST_NOISE = 0.01;
    private static final int SHORTEST_STEPS = 2;

    private Movements() {}

    /** In steps of a second, or of a few in a long span. Nothing outside the span is read. */
    public static List<Long> changesUs(List<StoredSignal> signals, Interval span) {
        long stepUs = Micros.SECOND * Math.max(1, Math.ceilDiv(span.lengthUs(), MOST_STEPS * Micros.SECOND));
        int steps = (int) (span.lengthUs() / stepUs);
        if (steps < 2 * SHORTEST_STEPS || signals.isEmpty()) {
            return List.of();
        }
        double[][] series = new double[steps][2 * AXES * signals.size()];
        Interval whole = new Interval(span.startUs(), span.startUs() + steps * stepUs);
        for (int i = 0; i < signals.size(); i++) {
            describe(signals.get(i).envelope(whole, steps), whole.startUs(), stepUs, series, 2 * AXES * i);
        }
        double noise = Math.max(LEAST_NOISE * signals.size(), ChangePoints.noise(series, 0.75));
        return ChangePoints.of(series, PENALTY * Math.log(steps) * noise, SHORTEST_STEPS).stream()
                .map(step -> span.startUs() + step * stepUs)
                .toList();
    }

    /** A gap stays at 0, which no device that lies anyhow gives. */
    private static void describe(Envelope envelope, long startUs, long stepUs, double[][] series, int first) {
        for (int i = 0; i < envelope.timesUs().length; i++) {
            int step = Math.clamp((envelope.timesUs()[i] - startUs) / stepUs, 0, series.length - 1);
            for (int axis = 0; axis < AXES && !Float.isNaN(envelope.min()[0][i]); axis++) {
                double least = envelope.min()[axis][i];
                double most = envelope.max()[axis][i];
                series[step][first + axis] = Math.clamp((least + most) / 2, -1, 1);
                series[step][first + AXES + axis] = VIGOUR_WEIGHT * Math.log1p((most - least) / STILL_G);
            }
        }
    }
}
