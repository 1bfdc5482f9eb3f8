package org.boutline.core.simulation;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.boutline.core.time.Micros;

/** Writes the tables that one simulated subject's devices would have produced. The episodes must follow without a break. */
public final class SimulatedDevices {
    private static final double METRES_PER_DEGREE = 111_320;
    private static final long FIX_EVERY_US = 15 * Micros.SECOND;

    private final long seed;

    public SimulatedDevices(long seed) {
        this.seed = seed;
    }

    /** Rows of x, y and z in g. The wrist wanders and fidgets, so it tells postures apart less well than the hip. */
    public void writeAcceleration(List<Episode> episodes, boolean wrist, int rateHz, Appendable out)
            throws IOException {
        Random body = new Random(seed * 7_919);
        double pace = 1 + 0.07 * body.nextGaussian();
        double vigour = 1 + 0.12 * body.nextGaussian();
        SplittableRandom random = new SplittableRandom(2 * seed + (wrist ? 1 : 0));
        double fit = 5 * random.nextGaussian();
        double wander = 0;
        double phase = 0;
        double fidget = 0;
        StringBuilder rows = new StringBuilder("x,y,z\n");
        for (Episode episode : episodes) {
            Motion.Site site = episode.motion().at(wrist);
            double habit = (wrist ? 12 : 4) * random.nextGaussian();
            for (long n = Math.round(episode.span().seconds() * rateHz); n > 0; n--) {
                wander += -wander / (20.0 * rateHz) + (wrist ? 5 : 0.7) * random.nextGaussian() / Math.sqrt(rateHz);
                fidget = random.nextInt(25 * rateHz) == 0 ? (wrist ? 0.2 : 0.04) : fidget * (1 - 0.7 / rateHz);
                phase += 2 * Math.PI * episode.motion().rhythmHz * pace * (1 + wander / (wrist ? 400 : 60)) / rateHz;
                double tilt = Math.toRadians(site.tiltDegrees() + fit + habit + wander);
                double swing = site.swingG() * vigour;
                double noise = 0.008 + 0.2 * swing + fidget;
                double along = 1 + swing * (Math.sin(phase) + 0.3 * Math.sin(2 * phase + 1));
                append(
                        rows,
                        along * Math.sin(tilt)
                                + 0.5 * swing * Math.cos(wrist ? phase / 2 : phase)
                                + noise * random.nextGaussian(),
                        ',');
                append(rows, along * Math.cos(tilt) + noise * random.nextGaussian(), ',');
                append(rows, 0.3 * swing * Math.sin(phase / 2) + noise * random.nextGaussian(), '\n');
                if (rows.length() > 1 << 16) {
                    out.append(rows);
                    rows.setLength(0);
                }
            }
        }
        out.append(rows);
    }

    /** A path that starts at 0° N, 0° E, far out at sea, and moves only outdoors. */
    public void writeGps(List<Episode> episodes, Appendable out) throws IOException {
        Random random = new Random(seed);
        double north = 0.01;
        double east = 0.01;
        double heading = 0;
        out.append("time,latitude,longitude,speed (m/s)\n");
        for (Episode episode : episodes) {
            for (long us : fixes(episode)) {
                double speed = episode.behaviour().equals("outdoors")
                        ? episode.motion().speedMps * random.nextDouble(0.8, 1.2)
                        : 0;
                double step = speed * Micros.toSeconds(FIX_EVERY_US) / METRES_PER_DEGREE;
                heading += 0.25 * random.nextGaussian();
                north += step * Math.cos(heading);
                east += step * Math.sin(heading);
                out.append(String.format(Locale.ROOT, "%s,%.6f,%.6f,%.2f\n", Micros.toInstant(us), north, east, speed));
            }
        }
    }

    public void writeHeartRate(List<Episode> episodes, Appendable out) throws IOException {
        Random random = new Random(seed);
        double rate = 68;
        out.append("time,heart rate\n");
        for (Episode episode : episodes) {
            double target = 64 + 30 * episode.motion().rhythmHz + (episode.motion() == Motion.CYCLING ? 25 : 0);
            for (long us : fixes(episode)) {
                rate += 0.2 * (target - rate) + 1.5 * random.nextGaussian();
                out.append(Micros.toInstant(us) + "," + Math.round(rate) + "\n");
            }
        }
    }

    private static long[] fixes(Episode episode) {
        long first = Math.ceilDiv(episode.span().startUs(), FIX_EVERY_US) * FIX_EVERY_US;
        return LongStream.iterate(first, episode.span()::contains, us -> us + FIX_EVERY_US)
                .toArray();
    }

    private static void append(StringBuilder rows, double value, char after) {
        long milli = Math.round(Math.abs(value) * 1_000);
        rows.append(value < 0 ? "-" : "")
                .append(milli / 1_000)
                .append('.')
                .append(milli / 100 % 10)
                .append(milli / 10 % 10)
                .append(milli % 10)
                .append(after);
    }
}
