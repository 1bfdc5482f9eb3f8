package org.boutline.core.method.wrist;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.window.AccelerationFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RowWriter;
import org.boutline.core.method.window.Spectrum;
import org.boutline.core.signal.filter.Filters;

/**
 * 53 features of a window: 16 of the low-passed signal, for posture, and 37 of the band-passed signal, for the shape,
 * variance, energy and periodicity of motion. The paper gives their number and kinds, but does not list them.
 */
record PostureAndMotion(Grid grid, double rateHz) implements AccelerationFeatures {
    private static final double POSTURE_HZ = 1;
    private static final double SLOWEST_MOTION_HZ = 0.3;
    private static final double FASTEST_MOTION_HZ = 15;

    static final List<String> NAMES = Stream.of(
                    names(
                            List.of("x", "y", "z"),
                            "posture mean",
                            "posture spread",
                            "tilt",
                            "posture change",
                            "lead over next axis"),
                    List.of("posture magnitude"),
                    names(
                            List.of("x", "y", "z", "magnitude"),
                            "mean size",
                            "spread",
                            "skewness",
                            "kurtosis",
                            "quartile range",
                            "energy",
                            "crossing rate",
                            "main frequency"),
                    List.of("xy correlation", "yz correlation", "zx correlation", "total area", "spectral entropy"))
            .flatMap(List::stream)
            .toList();

    @Override
    public int width() {
        return NAMES.size();
    }

    @Override
    public double marginSeconds() {
        return 2 / SLOWEST_MOTION_HZ;
    }

    @Override
    public float[][] describe(float[][] axes, int[] starts, int length) {
        float[][] posture = Arrays.stream(axes)
                .map(axis -> Filters.lowPass(axis, rateHz, POSTURE_HZ))
                .toArray(float[][]::new);
        float[][] motion = Stream.concat(Arrays.stream(axes), Stream.of(Moments.magnitude(axes)))
                .map(channel -> Filters.bandPass(channel, rateHz, SLOWEST_MOTION_HZ, FASTEST_MOTION_HZ))
                .toArray(float[][]::new);
        Spectrum spectrum = new Spectrum(length, rateHz);
        return Arrays.stream(starts)
                .mapToObj(from -> {
                    RowWriter row = new RowWriter(width());
                    addPosture(row, posture, from, from + length);
                    addMotion(row, motion, spectrum, from, from + length);
                    return row.finish();
                })
                .toArray(float[][]::new);
    }

    private static void addPosture(RowWriter row, float[][] posture, int from, int to) {
        List<Moments> moments =
                Arrays.stream(posture).map(axis -> Moments.of(axis, from, to)).toList();
        double gravity = Math.sqrt(
                moments.stream().mapToDouble(axis -> axis.mean() * axis.mean()).sum());
        for (int axis = 0; axis < 3; axis++) {
            double mean = moments.get(axis).mean();
            row.add(mean);
            row.add(moments.get(axis).sd());
            row.add(Moments.tilt(mean, gravity));
            row.add(posture[axis][to - 1] - posture[axis][from]);
            row.add(mean - moments.get((axis + 1) % 3).mean());
        }
        row.add(gravity);
    }

    private void addMotion(RowWriter row, float[][] motion, Spectrum spectrum, int from, int to) {
        for (float[] channel : motion) {
            Moments moments = Moments.of(channel, from, to);
            float[] sorted = Arrays.copyOfRange(channel, from, to);
            Arrays.sort(sorted);
            row.add(Moments.meanSize(channel, from, to));
            row.add(moments.sd());
            row.add(moments.skewness());
            row.add(moments.kurtosis());
            row.add(sorted[3 * sorted.length / 4] - sorted[sorted.length / 4]);
            row.add(moments.mean() * moments.mean() + moments.sd() * moments.sd());
            row.add(rateHz
                    / (to - from)
                    * (double) IntStream.range(from + 1, to)
                            .filter(i -> (channel[i] > 0) != (channel[i - 1] > 0))
                            .count());
            row.add(spectrum.load(channel, from).peakHz());
        }
        for (int axis = 0; axis < 3; axis++) {
            row.add(Moments.correlation(motion[axis], motion[(axis + 1) % 3], from, to));
        }
        row.add(Arrays.stream(motion, 0, 3)
                .mapToDouble(axis -> Moments.meanSize(axis, from, to))
                .sum());
        row.add(spectrum.load(motion[3], from).entropy());
    }

    private static List<String> names(List<String> channels, String... features) {
        return channels.stream()
                .flatMap(channel -> Arrays.stream(features).map(feature -> channel + " " + feature))
                .toList();
    }
}
