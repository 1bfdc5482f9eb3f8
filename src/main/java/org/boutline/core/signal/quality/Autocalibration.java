package org.boutline.core.signal.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.signal.store.Calibration;

/**
 * Fits an offset and a scale per axis so that a device at rest reads 1 g, by iterated weighted least squares (van Hees
 * and others, 2014), without the temperature term.
 */
final class Autocalibration {
    private static final double STILL_DEVIATION_G = 0.013;
    private static final double SIDE_G = 0.3;
    private static final double GOOD_ERROR_G = 0.01;
    private static final int FEWEST_WINDOWS = 10;
    private static final int MOST_POINTS = 20_000;
    private static final int MOST_ROUNDS = 1000;

    private Autocalibration() {}

    /** @param fewestSamples in a window that counts as whole */
    static CalibrationFit fit(List<Window> windows, double fewestSamples) {
        // A window without any noise was filled in by software.
        List<double[]> still = windows.stream()
                .filter(window -> window.count >= fewestSamples
                        && window.largestDeviation() < STILL_DEVIATION_G
                        && !Arrays.equals(window.min, window.max))
                .map(window -> new double[] {window.mean(0), window.mean(1), window.mean(2)})
                .filter(point -> Arrays.stream(point).allMatch(value -> Math.abs(value) < 2) && length(point) > SIDE_G)
                .toList();
        Double beforeMg = still.isEmpty() ? null : 1000 * error(still, Calibration.IDENTITY);
        if (beforeMg == null || still.size() < FEWEST_WINDOWS || !coversSphere(still)) {
            return new CalibrationFit(
                    CalibrationFit.Outcome.TOO_FEW_ORIENTATIONS, Calibration.IDENTITY, still.size(), beforeMg, null);
        }
        int stride = Math.ceilDiv(still.size(), MOST_POINTS);
        List<double[]> thinned = IntStream.range(0, still.size() / stride)
                .mapToObj(i -> still.get(i * stride))
                .toList();
        Calibration fitted = iterate(coversSphere(thinned) ? thinned : still);
        double afterMg = 1000 * error(still, fitted);
        boolean good = afterMg < beforeMg && afterMg < 1000 * GOOD_ERROR_G;
        return new CalibrationFit(
                good ? CalibrationFit.Outcome.CALIBRATED : CalibrationFit.Outcome.NO_GOOD_FIT,
                good ? fitted : Calibration.IDENTITY,
                still.size(),
                beforeMg,
                Double.isFinite(afterMg) ? afterMg : null);
    }

    private static boolean coversSphere(List<double[]> points) {
        return IntStream.range(0, 3)
                .allMatch(axis -> points.stream().anyMatch(point -> point[axis] > SIDE_G)
                        && points.stream().anyMatch(point -> point[axis] < -SIDE_G));
    }

    private static Calibration iterate(List<double[]> points) {
        double[] intercept = new double[3];
        double[] slope = {1, 1, 1};
        double[] corrected = new double[3];
        double lastError = Double.MAX_VALUE;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Regression[] fits = {new Regression(), new Regression(), new Regression()};
            double squares = 0;
            for (double[] point : points) {
                for (int axis = 0; axis < 3; axis++) {
                    corrected[axis] = intercept[axis] + slope[axis] * point[axis];
                }
                double length = length(corrected);
                double distance = Math.abs(length - 1);
                double weight = round == 0 ? 1 : Math.min(1 / distance, 100);
                squares += weight * distance * distance;
                for (int axis = 0; axis < 3; axis++) {
                    fits[axis].add(corrected[axis], corrected[axis] / length, weight);
                }
            }
            for (int axis = 0; axis < 3; axis++) {
                intercept[axis] = fits[axis].intercept() + fits[axis].slope() * intercept[axis];
                slope[axis] *= fits[axis].slope();
            }
            double error = squares / fits[0].weight();
            if (Math.abs(error - lastError) < 1e-10) {
                break;
            }
            lastError = error;
        }
        return new Calibration(
                intercept[0] / slope[0],
                intercept[1] / slope[1],
                intercept[2] / slope[2],
                slope[0],
                slope[1],
                slope[2]);
    }

    private static double error(List<double[]> points, Calibration calibration) {
        return points.stream()
                .map(p ->
                        new double[] {calibration.apply(0, p[0]), calibration.apply(1, p[1]), calibration.apply(2, p[2])
                        })
                .mapToDouble(point -> Math.abs(length(point) - 1))
                .average()
                .orElseThrow();
    }

    private static double length(double[] point) {
        return Math.sqrt(point[0] * point[0] + point[1] * point[1] + point[2] * point[2]);
    }
}
