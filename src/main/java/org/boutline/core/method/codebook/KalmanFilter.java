package org.boutline.core.method.codebook;

import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** The likelihood of pieces of one length under one dynamical system, from the Kalman filter's innovations. */
final class KalmanFilter {
    /** The gains do not depend on the signal, and have settled after this many samples. */
    private static final int SETTLING_SAMPLES = 24;

    private final DynamicalSystem system;
    private final Step[] steps = new Step[SETTLING_SAMPLES];
    private final double constant;

    /** The inverse of the innovation's covariance, and the gain from an innovation to the next state. */
    private record Step(double p00, double p01, double p11, double g00, double g01, double g10, double g11) {}

    KalmanFilter(DynamicalSystem system, int length) {
        this.system = system;
        RealMatrix transition = MatrixUtils.createRealMatrix(system.transition());
        RealMatrix uncertainty = MatrixUtils.createRealMatrix(system.start());
        double logDeterminants = length * (3 * Math.log(2 * Math.PI) + Math.log(system.noise()));
        for (int i = 0; i < SETTLING_SAMPLES; i++) {
            LUDecomposition innovation = new LUDecomposition(
                    uncertainty.add(MatrixUtils.createRealIdentityMatrix(2).scalarMultiply(system.noise())));
            RealMatrix precision = innovation.getSolver().getInverse();
            RealMatrix gain = transition.multiply(uncertainty).multiply(precision);
            steps[i] = new Step(
                    precision.getEntry(0, 0),
                    precision.getEntry(0, 1),
                    precision.getEntry(1, 1),
                    gain.getEntry(0, 0),
                    gain.getEntry(0, 1),
                    gain.getEntry(1, 0),
                    gain.getEntry(1, 1));
            int uses = i >= length ? 0 : i == SETTLING_SAMPLES - 1 ? length - i : 1;
            logDeterminants += uses * Math.log(innovation.getDeterminant());
            uncertainty = transition
                    .subtract(gain)
                    .multiply(uncertainty)
                    .multiply(transition.transpose())
                    .add(MatrixUtils.createRealMatrix(system.drive()));
        }
        constant = logDeterminants;
    }

    /** Minus twice the log-likelihood. It only grows along the piece, so the filter gives up once it passes the limit. */
    double deviance(Piece piece, double limit) {
        double[] mean = system.mean();
        double[][] basis = system.basis();
        double[][] a = system.transition();
        double missPrecision = 1 / system.noise();
        double deviance = constant;
        double first = 0;
        double second = 0;
        for (int i = 0; i < piece.length() && deviance <= limit; i++) {
            double x = piece.at(0, i) - mean[0];
            double y = piece.at(1, i) - mean[1];
            double z = piece.at(2, i) - mean[2];
            double e0 = along(basis[0], x, y, z) - first;
            double e1 = along(basis[1], x, y, z) - second;
            double missed = along(basis[2], x, y, z);
            Step step = steps[Math.min(i, SETTLING_SAMPLES - 1)];
            deviance +=
                    step.p00 * e0 * e0 + 2 * step.p01 * e0 * e1 + step.p11 * e1 * e1 + missPrecision * missed * missed;
            double next = a[0][0] * first + a[0][1] * second + step.g00 * e0 + step.g01 * e1;
            second = a[1][0] * first + a[1][1] * second + step.g10 * e0 + step.g11 * e1;
            first = next;
        }
        return deviance;
    }

    private static double along(double[] direction, double x, double y, double z) {
        return direction[0] * x + direction[1] * y + direction[2] * z;
    }
}
