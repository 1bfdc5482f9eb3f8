package org.boutline.core.method.window;

/** The shape of the values in a range of a channel. A flat range has a skewness and a kurtosis of 0. */
public record Moments(double mean, double sd, double skewness, double kurtosis, double min, double max) {
    private static final double FLAT_VARIANCE = 1e-12;

    public static Moments of(float[] values, int from, int to) {
        double sum = 0;
        float min = values[from];
        float max = min;
        for (int i = from; i < to; i++) {
            sum += values[i];
            min = Math.min(min, values[i]);
            max = Math.max(max, values[i]);
        }
        int count = to - from;
        double mean = sum / count;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = from; i < to; i++) {
            double deviation = values[i] - mean;
            double square = deviation * deviation;
            second += square;
            third += square * deviation;
            fourth += square * square;
        }
        double variance = second / count;
        double sd = Math.sqrt(variance);
        return variance < FLAT_VARIANCE
                ? new Moments(mean, 0, 0, 0, min, max)
                : new Moments(
                        mean, sd, third / count / (variance * sd), fourth / count / (variance * variance), min, max);
    }

    /** Pearson's correlation of two channels over a range; 0 if either is flat. */
    public static double correlation(float[] a, float[] b, int from, int to) {
        double sumA = 0;
        double sumB = 0;
        double squaresA = 0;
        double squaresB = 0;
        double products = 0;
        for (int i = from; i < to; i++) {
            double x = a[i] - a[from];
            double y = b[i] - b[from];
            sumA += x;
            sumB += y;
            squaresA += x * x;
            squaresB += y * y;
            products += x * y;
        }
        int count = to - from;
        double spreadA = squaresA - sumA * sumA / count;
        double spreadB = squaresB - sumB * sumB / count;
        return Math.min(spreadA, spreadB) < FLAT_VARIANCE * count
                ? 0
                : (products - sumA * sumB / count) / Math.sqrt(spreadA * spreadB);
    }

    /** The length of the vector at each sample. */
    public static float[] magnitude(float[][] axes) {
        float[] magnitude = new float[axes[0].length];
        for (int i = 0; i < magnitude.length; i++) {
            magnitude[i] =
                    (float) Math.sqrt(axes[0][i] * axes[0][i] + axes[1][i] * axes[1][i] + axes[2][i] * axes[2][i]);
        }
        return magnitude;
    }

    /** The mean absolute value over a range. */
    public static double meanSize(float[] values, int from, int to) {
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += Math.abs(values[i]);
        }
        return sum / (to - from);
    }

    /** The angle in radians between an axis and gravity, from gravity's part along the axis and its length. */
    public static double tilt(double along, double length) {
        return Math.acos(length > 0 ? Math.clamp(along / length, -1, 1) : 0);
    }
}
