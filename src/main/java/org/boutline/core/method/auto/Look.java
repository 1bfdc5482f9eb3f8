package org.boutline.core.method.auto;

import org.boutline.core.method.learn.Vectors;

/**
 * The glimpses of one activity, as a Gaussian with heavy tails.
 *
 * @param precisions one over the variances
 * @param breadth what its spread costs it against the narrowest look there can be
 */
record Look(float[] centre, float[] precisions, float breadth) {
    /** What people differ by at the least, in the order of a glimpse's values. */
    private static final float[] LEAST_SPREADS = {
        0.15f, 0.15f, 0.15f, 0.15f, 0.15f, 0.15f, 0.3f, 0.3f, 0.3f, 0.2f, 0.2f, 0.2f, 0.2f, 0.2f, 0.3f
    };

    /** No one value adds more than this many variances. */
    private static final float MOST_PER_VALUE = 16;

    static Look of(float[][] glimpses) {
        float[] centre = Vectors.median(glimpses);
        float[] variances = Vectors.variance(glimpses, centre);
        float[] precisions = new float[Glimpse.WIDTH];
        double breadth = 0;
        for (int i = 0; i < Glimpse.WIDTH; i++) {
            float least = LEAST_SPREADS[i] * LEAST_SPREADS[i];
            precisions[i] = 1 / (least + variances[i]);
            breadth -= Math.log(least * precisions[i]);
        }
        return new Look(centre, precisions, (float) breadth);
    }

    /** Twice a glimpse's negative log-likelihood, or {@code most} if that is less. */
    float strangeness(float[] values, float most) {
        float sum = breadth;
        for (int i = 0; i < Glimpse.WIDTH && sum < most; i++) {
            float variances = (values[i] - centre[i]) * (values[i] - centre[i]) * precisions[i];
            sum += variances < MOST_PER_VALUE ? variances : MOST_PER_VALUE;
        }
        return sum < most ? sum : most;
    }
}
