package org.boutline.core.method.window;

import java.util.List;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;

/**
 * Speed, reception and distance in a window (Ellis et al. 2014). A window without a fix has no row. Speed is worked out
 * from the positions where the receiver gave none, and reception that it did not report counts as 0.
 */
public record GpsFeatures(Grid grid) implements WindowFeatures {
    private static final double EARTH_RADIUS_M = 6_371_000;
    private static final int LATITUDE = 0;
    private static final int LONGITUDE = 1;
    private static final int SPEED = 2;
    private static final int SATELLITES = 3;
    private static final int SIGNAL_TO_NOISE = 5;

    @Override
    public SignalKind kind() {
        return SignalKind.GPS;
    }

    @Override
    public int width() {
        return 6;
    }

    @Override
    public float[][] rows(Signal signal, Grid.Range windows) {
        return Reading.describeWindows(signal, grid, windows, GpsFeatures::describe);
    }

    private static float[] describe(List<Reading> fixes) {
        double totalM = 0;
        float[] speeds = new float[fixes.size()];
        for (int i = 0; i < fixes.size(); i++) {
            Reading from = fixes.get(Math.max(0, i - 1));
            Reading to = fixes.get(Math.min(Math.max(1, i), fixes.size() - 1));
            double metres = metres(from, to);
            totalM += i > 0 ? metres : 0;
            float reported = fixes.get(i).values()[SPEED];
            speeds[i] = Float.isFinite(reported)
                    ? reported
                    : (float) (metres / Math.max(1, Micros.toSeconds(to.atUs() - from.atUs())));
        }
        Moments speed = Moments.of(speeds, 0, speeds.length);
        return Vectors.toFloats(new double[] {
            speed.mean(),
            speed.sd(),
            mean(fixes, SATELLITES),
            mean(fixes, SIGNAL_TO_NOISE),
            totalM,
            metres(fixes.getFirst(), fixes.getLast())
        });
    }

    private static double mean(List<Reading> fixes, int channel) {
        return fixes.stream()
                .mapToDouble(fix -> fix.values()[channel])
                .filter(Double::isFinite)
                .average()
                .orElse(0);
    }

    /** Over the length of a window the earth is as good as flat. */
    private static double metres(Reading from, Reading to) {
        double north = to.values()[LATITUDE] - from.values()[LATITUDE];
        double east = Math.IEEEremainder(to.values()[LONGITUDE] - from.values()[LONGITUDE], 360)
                * Math.cos(Math.toRadians(from.values()[LATITUDE]));
        return EARTH_RADIUS_M * Math.toRadians(Math.hypot(north, east));
    }
}
