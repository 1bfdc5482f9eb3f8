package org.boutline.core.method.khan;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.method.window.AccelerationFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.method.window.RowWriter;
import org.boutline.core.method.window.Spectrum;
import org.boutline.core.signal.filter.Filters;
import smile.math.MathEx;

/**
 * Khan's features. After a 3-point moving average, tilt comes from gravity (below 1 Hz) and all else from the body's
 * acceleration (0.1 to 20 Hz). Sizes are logarithms, because they span decades and the projections are linear.
 *
 * @param order of the autoregressive model of each axis
 */
public record KhanFeatures(Grid grid, double rateHz, int order) implements AccelerationFeatures {
    public static final Setting WINDOW = Grid.windowSetting(1, 30, 3.2);
    public static final Setting OVERLAP = Grid.overlapSetting(50);
    public static final Setting ORDER = Setting.integer(
            "order", "Autoregressive order", "How many earlier samples are used to describe each sample.", 1, 30, 10);

    private static final double GRAVITY_HZ = 1;
    private static final double SLOWEST_BODY_HZ = 0.1;
    private static final double FASTEST_BODY_HZ = 20;
    private static final double NOISE_G = 0.002;

    public static KhanFeatures of(Settings settings, double rateHz) {
        return new KhanFeatures(
                Grid.overlapping(settings.number(WINDOW), settings.integer(OVERLAP)), rateHz, settings.integer(ORDER));
    }

    /** Refuses windows with too few samples to fit the coefficients. */
    public void check() {
        if (grid.samples(rateHz) < 2 * order) {
            throw new BadInputException(
                    "A window holds %d samples, too few for the autoregressive order %d. Lengthen windowSeconds, or lower the order."
                            .formatted(grid.samples(rateHz), order));
        }
    }

    /** The rows of several placements, end to end. */
    public RowReader reader(Wearer wearer, List<String> placements, Workspace workspace) {
        return RowReader.joined(placements.stream()
                .map(placement -> RowReader.of(this, wearer, placement, workspace))
                .toList());
    }

    /** Where some groups are in the joined rows of this many placements. */
    public int[] columns(Collection<FeatureGroup> groups, int placements) {
        List<FeatureGroup> layout = Arrays.stream(FeatureGroup.values())
                .flatMap(group -> Collections.nCopies(group.width(order), group).stream())
                .toList();
        return IntStream.range(0, placements * layout.size())
                .filter(column -> groups.contains(layout.get(column % layout.size())))
                .toArray();
    }

    @Override
    public int width() {
        return Arrays.stream(FeatureGroup.values())
                .mapToInt(group -> group.width(order))
                .sum();
    }

    @Override
    public double marginSeconds() {
        return 1 / SLOWEST_BODY_HZ;
    }

    @Override
    public float[][] describe(float[][] axes, int[] starts, int length) {
        List<float[]> smooth = Arrays.stream(axes).map(Filters::movingAverage3).toList();
        List<float[]> body = smooth.stream()
                .map(axis -> Filters.bandPass(axis, rateHz, SLOWEST_BODY_HZ, FASTEST_BODY_HZ))
                .toList();
        List<float[]> gravity = smooth.stream()
                .map(axis -> Filters.lowPass(axis, rateHz, GRAVITY_HZ))
                .toList();
        Spectrum spectrum = new Spectrum(length, rateHz);
        return Arrays.stream(starts)
                .mapToObj(from -> row(body, gravity, spectrum, from, from + length))
                .toArray(float[][]::new);
    }

    private float[] row(List<float[]> body, List<float[]> gravity, Spectrum spectrum, int from, int to) {
        RowWriter row = new RowWriter(width());
        body.forEach(axis -> row.add(Autoregression.coefficients(axis, from, to, order)));
        row.add(Math.log(NOISE_G
                + body.stream()
                        .mapToDouble(axis -> Moments.meanSize(axis, from, to))
                        .sum()));
        double[] down = gravity.stream()
                .mapToDouble(axis -> Moments.of(axis, from, to).mean())
                .toArray();
        row.add(Vectors.of(3, axis -> Moments.tilt(down[axis], MathEx.norm(down))));
        body.forEach(axis -> row.add(spectrum.load(axis, from).entropy()));
        List<Moments> moments =
                body.stream().map(axis -> Moments.of(axis, from, to)).toList();
        moments.forEach(axis -> row.add(axis.mean()));
        moments.forEach(axis -> row.add(Math.log(NOISE_G + axis.sd())));
        row.add(Vectors.of(3, axis -> Moments.correlation(body.get(axis), body.get((axis + 1) % 3), from, to)));
        return row.finish();
    }
}
