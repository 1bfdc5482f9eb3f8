package org.boutline.core.format;

import java.time.Instant;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A simulated device that rocks about its x axis, sampled at 50 Hz, with acceleration and gyroscope that agree. */
public final class TurningDevice {
    public static final Instant START = Instant.parse("2024-03-14T09:00:00Z");
    public static final int RATE_HZ = 50;

    private TurningDevice() {}

    /** About x, in degrees per second. */
    public static double turning(int sample) {
        return Math.toDegrees(2 * Math.cos(2.0 * sample / RATE_HZ));
    }

    public static String time(int sample) {
        return START.plusMillis(1_000L * sample / RATE_HZ).toString();
    }

    /** The cells of x, y and z, in g. */
    public static String acceleration(int sample) {
        double angle = Math.sin(2.0 * sample / RATE_HZ);
        return String.format(Locale.ROOT, "0,%.5f,%.5f", Math.sin(angle), Math.cos(angle));
    }

    /** The cells of x, y and z, with a bias of 1 and 2 degrees per second on y and z. */
    public static String gyroscope(int sample, double unitsPerDegree) {
        return String.format(
                Locale.ROOT, "%.6f,%.6f,%.6f", turning(sample) * unitsPerDegree, unitsPerDegree, 2 * unitsPerDegree);
    }

    /** Time, acceleration and gyroscope, for 20 seconds. */
    public static String both(String header, double unitsPerDegree) {
        return table(header, i -> time(i) + "," + acceleration(i) + "," + gyroscope(i, unitsPerDegree));
    }

    public static String accelerationAlone() {
        return table("time,x,y,z", i -> time(i) + "," + acceleration(i));
    }

    public static String gyroscopeAlone(String header, double unitsPerDegree) {
        return table(header, i -> time(i) + "," + gyroscope(i, unitsPerDegree));
    }

    public static String table(String header, IntFunction<String> row) {
        return table(header, 20 * RATE_HZ, row);
    }

    public static String table(String header, int samples, IntFunction<String> row) {
        return IntStream.range(0, samples).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Two hours at 10 Hz, of which the device lies on a table for all but the first and last ten minutes. */
    public static String mostlyStill(boolean acceleration, boolean gyroscope) {
        return table(
                "time" + (acceleration ? ",x,y,z" : "") + (gyroscope ? ",gx (deg/s),gy (deg/s),gz (deg/s)" : ""),
                72_000,
                i -> {
                    int sample = i < 6_000 || i >= 66_000 ? 5 * i : 0;
                    return time(5 * i)
                            + (acceleration ? "," + acceleration(sample) : "")
                            + (gyroscope ? "," + gyroscope(sample, 1) : "");
                });
    }
}
