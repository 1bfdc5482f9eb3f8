package org.boutline.core.method.codebook;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A linear dynamical system with two hidden dimensions, which is enough for one oscillation, observed on three axes.
 *
 * @param basis three orthonormal rows; the first two map the state to the axes, and the third is what they miss
 * @param transition the matrix that takes a state to the next
 * @param drive the covariance of the noise that drives the state
 * @param start the covariance of the first state
 * @param noise the variance of the observation noise on each axis
 */
record DynamicalSystem(
        double[] mean, double[][] basis, double[][] transition, double[][] drive, double[][] start, double noise) {
    /** In g², about a good sensor's own noise. It keeps every covariance invertible for a signal that is flat. */
    private static final double LEAST_VARIANCE = 4e-6;

    /** The PCA method (Doretto et al., IJCV 2003): states are principal components, and dynamics their regression. */
    static DynamicalSystem fit(List<Piece> pieces) {
        double[][] moments = laggedMoments(pieces);
        double[] mean = moments[6];
        RealMatrix lagged = MatrixUtils.createRealMatrix(Arrays.copyOf(moments, 6));
        SingularValueDecomposition components = new SingularValueDecomposition(lagged.getSubMatrix(0, 2, 0, 2));
        RealMatrix toState = components.getUT().getSubMatrix(0, 1, 0, 2);
        RealMatrix floor = MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(LEAST_VARIANCE);
        RealMatrix now = toState.multiply(lagged.getSubMatrix(0, 2, 0, 2))
                .multiply(toState.transpose())
                .add(floor);
        RealMatrix before = toState.multiply(lagged.getSubMatrix(3, 5, 3, 5))
                .multiply(toState.transpose())
                .add(floor);
        RealMatrix across = toState.multiply(lagged.getSubMatrix(0, 2, 3, 5)).multiply(toState.transpose());
        RealMatrix transition = across.multiply(MatrixUtils.inverse(before));
        return new DynamicalSystem(
                Arrays.copyOf(mean, 3),
                components.getUT().getData(),
                transition.getData(),
                now.subtract(transition.multiply(across.transpose())).getData(),
                now.getData(),
                LEAST_VARIANCE + components.getSingularValues()[2] / 3);
    }

    /** The covariance of a sample and the one before it as six values, with their mean as a seventh row. */
    private static double[][] laggedMoments(List<Piece> pieces) {
        double[][] moments = new double[7][6];
        double[] pair = new double[6];
        double count = 0;
        for (Piece piece : pieces) {
            for (int sample = 1; sample < piece.length(); sample++, count++) {
                for (int i = 0; i < 6; i++) {
                    pair[i] = piece.at(i % 3, sample - i / 3);
                    moments[6][i] += pair[i];
                    for (int j = 0; j <= i; j++) {
                        moments[i][j] += pair[i] * pair[j];
                    }
                }
            }
        }
        for (int i = 0; i < 6; i++) {
            moments[6][i] /= count;
            for (int j = 0; j <= i; j++) {
                moments[i][j] = moments[i][j] / count - moments[6][i] * moments[6][j];
                moments[j][i] = moments[i][j];
            }
        }
        return moments;
    }
}
