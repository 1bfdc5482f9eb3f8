package org.boutline.core.method.learn;

/** Shifts and scales each feature to a mean of 0 and a standard deviation of 1. A constant feature becomes 0. */
public record Scaler(float[] means, float[] factors) {
    /** Keeps a window unlike any in training from outweighing all other evidence. */
    private static final float MOST_DEVIATIONS = 8;

    public static Scaler fit(float[][] rows) {
        float[] means = Vectors.mean(rows);
        float[] variances = Vectors.variance(rows, means);
        return new Scaler(means, Vectors.of(means.length, i -> variances[i] > 1e-10 ? 1 / Math.sqrt(variances[i]) : 0));
    }

    public float[] apply(float[] row) {
        float[] scaled = new float[row.length];
        for (int i = 0; i < row.length; i++) {
            scaled[i] = Math.max(-MOST_DEVIATIONS, Math.min(MOST_DEVIATIONS, (row[i] - means[i]) * factors[i]));
        }
        return scaled;
    }
}
