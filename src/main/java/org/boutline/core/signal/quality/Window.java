package org.boutline.core.signal.quality;

import java.util.List;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** The summary of ten seconds of raw acceleration, from which all later checks work. */
final class Window {
    static final long LENGTH_US = 10 * Micros.SECOND;

    final long startUs;
    final double[] sum = new double[3];
    final double[] sumOfSquares = new double[3];
    final float[] min = {Float.MAX_VALUE, Float.MAX_VALUE, Float.MAX_VALUE};
    final float[] max = {-Float.MAX_VALUE, -Float.MAX_VALUE, -Float.MAX_VALUE};
    int count;

    /** The sum of the magnitudes. */
    double magnitudes;

    /** The sum of max(magnitude - 1 g, 0). */
    double excess;

    Window(long startUs) {
        this.startUs = startUs;
    }

    double mean(int axis) {
        return sum[axis] / count;
    }

    double deviation(int axis) {
        return Math.sqrt(Math.max(0, sumOfSquares[axis] / count - mean(axis) * mean(axis)));
    }

    double largestDeviation() {
        return Math.max(deviation(0), Math.max(deviation(1), deviation(2)));
    }

    /** Whether the window touches any of these sorted, disjoint spans. */
    boolean overlaps(List<Interval> spans) {
        int index = SampleTimes.firstEndingAfter(spans, startUs);
        return index < spans.size() && spans.get(index).startUs() < startUs + LENGTH_US;
    }

    /** The length of the mean vector after calibration. */
    double restingMagnitude(Calibration calibration) {
        double squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            double value = calibration.apply(axis, mean(axis));
            squares += value * value;
        }
        return Math.sqrt(squares);
    }

    /**
     * The mean of max(magnitude - 1 g, 0) after a calibration that was unknown when the samples passed. Calibration
     * shifts all of a window's magnitudes about alike, and the effect of that is estimated from their mean and spread.
     */
    double enmoG(Calibration calibration) {
        double above = magnitudes / count - 1;
        double meanSquare = (sumOfSquares[0] + sumOfSquares[1] + sumOfSquares[2]) / count;
        double spread = Math.sqrt(Math.max(1e-10, meanSquare - (above + 1) * (above + 1)));
        double shift = restingMagnitude(calibration) - restingMagnitude(Calibration.IDENTITY);
        return Math.max(0, excess / count + meanAboveZero(above + shift, spread) - meanAboveZero(above, spread));
    }

    /** For a normal variable, by the softplus curve that is exact at a mean of zero. */
    private static double meanAboveZero(double mean, double deviation) {
        double width = deviation / (Math.sqrt(2 * Math.PI) * Math.log(2));
        return Math.max(mean, 0) + width * Math.log1p(Math.exp(-Math.abs(mean) / width));
    }

    void merge(Window other) {
        for (int axis = 0; axis < 3; axis++) {
            sum[axis] += other.sum[axis];
            sumOfSquares[axis] += other.sumOfSquares[axis];
            min[axis] = Math.min(min[axis], other.min[axis]);
            max[axis] = Math.max(max[axis], other.max[axis]);
        }
        count += other.count;
    }
}
