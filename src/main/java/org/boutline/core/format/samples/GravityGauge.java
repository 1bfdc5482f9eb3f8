package org.boutline.core.format.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Measures how large gravity is in values that claim to be acceleration. Where their magnitude is steady, it is
 * gravity. Where it never is, gravity is what remains when the movement is averaged out.
 */
public final class GravityGauge {
    public enum Verdict {
        FITS,
        /** Further off than a calibration usually is, but too little for other units. */
        OFF,
        ABSENT,
        CONTRADICTED
    }

    /** @param spread the standard deviation of the magnitude, as a share of its mean */
    private record Window(double magnitude, double meanVector, double spread) {}

    private static final int MOST_WINDOWS = 2048;
    private static final int POINTS_IN_A_WINDOW = 50;
    private static final double QUIET_SPREAD = 0.1;
    private static final double WILD_SPREAD = 0.3;
    private static final double STEADY_SHARE = 0.85;

    /** Movement alone swings about zero, and leaves less than this share of its magnitude in the mean. */
    private static final double LASTING_SHARE = 0.6;

    /** A swinging limb pulls outwards, which does not average out. Gravity in m/s² is still far above this. */
    private static final double HIGHEST_VIGOROUS_G = 4;

    /** What lasts in values without gravity is their bias. A tenth of a g is gravity, in g that were taken for m/s². */
    private static final double HIGHEST_BIAS_G = 0.07;

    private List<Window> windows = new ArrayList<>();
    private long seen;
    private long stride = 1;

    /** Looks at ever fewer windows as the recording grows, so that a week costs little more than an hour. */
    public void add(float[][] xyz, int count, int windowSamples) {
        int parts = Math.max(1, count / windowSamples);
        for (int part = 0; part < parts; part++) {
            if (seen++ % stride == 0) {
                measure(xyz, part * count / parts, (part + 1) * count / parts);
            }
        }
        if (windows.size() >= MOST_WINDOWS) {
            windows = IntStream.range(0, windows.size() / 2)
                    .mapToObj(i -> windows.get(2 * i))
                    .collect(Collectors.toCollection(ArrayList::new));
            stride *= 2;
        }
    }

    /** In the values' own units; 0 if every value is. */
    public double size() {
        if (rests()) {
            return median(quiet(), Window::magnitude);
        }
        // While a device tumbles, gravity keeps its size but not its direction.
        boolean tumbles = median(windows, Window::spread) < WILD_SPREAD && lastingShare() < STEADY_SHARE;
        return median(windows, tumbles ? Window::magnitude : Window::meanVector);
    }

    /** Whether enough of the values are steady to measure gravity to a few per cent. */
    public boolean rests() {
        return !windows.isEmpty() && 10 * quiet().size() >= windows.size();
    }

    public boolean swingsAboutZero() {
        return lastingShare() < LASTING_SHARE;
    }

    /** Whether gravity shows, and has its size in these units. */
    public boolean proves(double unitInG) {
        return verdict(unitInG) == Verdict.FITS && (rests() || !swingsAboutZero());
    }

    /** Whether these units make it a limb that never rests, as in a run. That tells only between units far apart. */
    public boolean isVigorous(double unitInG) {
        double g = size() * unitInG;
        return !rests() && !swingsAboutZero() && g > 1 && g < 2;
    }

    public Verdict verdict(double unitInG) {
        double g = size() * unitInG;
        if (rests() && g > 0.75 && g < 1.25) {
            long others = quiet().stream()
                    .filter(window -> window.magnitude() * unitInG < 0.5 || window.magnitude() * unitInG > 2)
                    .count();
            if (10 * others > quiet().size()) {
                return Verdict.CONTRADICTED;
            }
            return Math.abs(g - 1) < 0.13 ? Verdict.FITS : Verdict.OFF;
        }
        if (!rests() && g > 0.5 && g < (swingsAboutZero() ? 2 : HIGHEST_VIGOROUS_G)) {
            return g > 0.75 && g < 1.3 ? Verdict.FITS : Verdict.OFF;
        }
        boolean onlyMovement = swingsAboutZero()
                || (median(windows, Window::spread) > WILD_SPREAD && g < HIGHEST_BIAS_G)
                || (!rests() && g < 0.05);
        return onlyMovement && median(windows, Window::magnitude) * unitInG < 1.5
                ? Verdict.ABSENT
                : Verdict.CONTRADICTED;
    }

    private void measure(float[][] xyz, int from, int to) {
        double[] sums = new double[3];
        double magnitudes = 0;
        double squares = 0;
        int count = 0;
        for (int i = from; i < to; i += Math.max(1, (to - from) / POINTS_IN_A_WINDOW)) {
            double square =
                    (double) xyz[0][i] * xyz[0][i] + (double) xyz[1][i] * xyz[1][i] + (double) xyz[2][i] * xyz[2][i];
            if (square > 0) {
                for (int axis = 0; axis < 3; axis++) {
                    sums[axis] += xyz[axis][i];
                }
                magnitudes += Math.sqrt(square);
                squares += square;
                count++;
            }
        }
        if (count > 0) {
            double mean = magnitudes / count;
            double vector = Math.sqrt(sums[0] * sums[0] + sums[1] * sums[1] + sums[2] * sums[2]) / count;
            windows.add(new Window(mean, vector, Math.sqrt(Math.max(0, squares / count - mean * mean)) / mean));
        }
    }

    private double lastingShare() {
        return median(windows, window -> window.meanVector() / window.magnitude());
    }

    private List<Window> quiet() {
        return windows.stream().filter(window -> window.spread() < QUIET_SPREAD).toList();
    }

    private static double median(List<Window> some, ToDoubleFunction<Window> figure) {
        return some.isEmpty() ? 0 : some.stream().mapToDouble(figure).sorted().toArray()[some.size() / 2];
    }
}
