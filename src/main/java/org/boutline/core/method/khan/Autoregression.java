package org.boutline.core.method.khan;

import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.boutline.core.method.learn.Vectors;

/** Fits each sample as a weighted sum of those before it, by least squares. */
final class Autoregression {
    /** Relative to the signal's energy. Filtering leaves the lags so alike that some damping is needed. */
    private static final double RIDGE = 1e-5;

    private Autoregression() {}

    /** The weights of lags 1 to {@code order}; all 0 for a range that is flat or too short. */
    static float[] coefficients(float[] values, int from, int to, int order) {
        if (to - from <= order) {
            return new float[order];
        }
        double[][] products = new double[order + 1][order + 1];
        for (int lag = 0; lag <= order; lag++) {
            for (int t = from + order; t < to; t++) {
                products[0][lag] += (double) values[t] * values[t - lag];
            }
            products[lag][0] = products[0][lag];
        }
        // Each further sum is the one before it on its diagonal, moved back by a sample.
        for (int i = 1; i <= order; i++) {
            for (int j = i; j <= order; j++) {
                products[i][j] = products[i - 1][j - 1]
                        + (double) values[from + order - i] * values[from + order - j]
                        - (double) values[to - i] * values[to - j];
                products[j][i] = products[i][j];
            }
        }
        RealMatrix all = MatrixUtils.createRealMatrix(products);
        RealMatrix lags = all.getSubMatrix(1, order, 1, order)
                .add(MatrixUtils.createRealIdentityMatrix(order).scalarMultiply(RIDGE * all.getTrace() / order + 1e-9));
        return Vectors.toFloats(new CholeskyDecomposition(lags)
                .getSolver()
                .solve(all.getRowVector(0).getSubVector(1, order))
                .toArray());
    }
}
