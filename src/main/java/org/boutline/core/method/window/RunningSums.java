package org.boutline.core.method.window;

/** The mean and spread of any range of a channel in constant time. Ranges are cut to the channel, and never empty. */
public final class RunningSums {
    private final double[] sums;
    private final double[] squares;

    public RunningSums(float[] values) {
        sums = new double[values.length + 1];
        squares = new double[values.length + 1];
        for (int i = 0; i < values.length; i++) {
            sums[i + 1] = sums[i] + values[i];
            squares[i + 1] = squares[i] + (double) values[i] * values[i];
        }
    }

    public double mean(int from, int to) {
        return average(sums, from, to);
    }

    public double variance(int from, int to) {
        double mean = mean(from, to);
        return Math.max(0, average(squares, from, to) - mean * mean);
    }

    private static double average(double[] totals, int from, int to) {
        int start = Math.max(0, Math.min(from, totals.length - 2));
        int end = Math.max(start + 1, Math.min(to, totals.length - 1));
        return (totals[end] - totals[start]) / (end - start);
    }
}
