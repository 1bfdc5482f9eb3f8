package org.boutline.core.method.codebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.boutline.core.Progress;
import org.boutline.core.method.Cache;
import org.boutline.core.method.Workspace;
import org.junit.jupiter.api.Test;
import smile.math.MathEx;

class DynamicalSystemTest {
    private static final double DAMPING = 0.95;

    /** A damped rotation, driven by noise, in the plane of x and (y + z). */
    private static Piece simulate(Random random, double radiansPerSample, int length) {
        float[] row = new float[3 * length];
        double first = 0;
        double second = 0;
        for (int i = -100; i < length; i++) {
            double next = DAMPING * (Math.cos(radiansPerSample) * first - Math.sin(radiansPerSample) * second)
                    + random.nextGaussian(0, 0.1);
            second = DAMPING * (Math.sin(radiansPerSample) * first + Math.cos(radiansPerSample) * second)
                    + random.nextGaussian(0, 0.1);
            first = next;
            if (i >= 0) {
                row[i] = (float) (first + random.nextGaussian(0, 0.01));
                row[length + i] = (float) (0.6 * second + random.nextGaussian(0, 0.01));
                row[2 * length + i] = (float) (1 + 0.8 * second + random.nextGaussian(0, 0.01));
            }
        }
        return new Piece(row, 0, length);
    }

    @Test
    void recoversKnownDynamics() {
        DynamicalSystem system = DynamicalSystem.fit(List.of(simulate(new Random(1), 0.5, 20_000)));

        // The state's basis is arbitrary, so only what does not depend on it can be compared.
        RealMatrix transition = MatrixUtils.createRealMatrix(system.transition());
        assertThat(transition.getTrace()).isCloseTo(2 * DAMPING * Math.cos(0.5), within(0.01));
        assertThat(new LUDecomposition(transition).getDeterminant()).isCloseTo(DAMPING * DAMPING, within(0.01));
        assertThat(MatrixUtils.createRealMatrix(system.drive()).getTrace()).isCloseTo(0.02, within(0.001));
        assertThat(system.mean()).containsExactly(new double[] {0, 0, 1}, within(0.01));
        assertThat(Math.abs(MathEx.dot(system.basis()[2], new double[] {0, 0.8, -0.6})))
                .isCloseTo(1, within(1e-3));
    }

    @Test
    void theKalmanLikelihoodIsTheJointNormalDensity() {
        int length = 30;
        Random random = new Random(2);
        DynamicalSystem system = DynamicalSystem.fit(List.of(simulate(random, 0.5, 500)));
        Piece piece = simulate(random, 0.5, length);
        RealMatrix a = MatrixUtils.createRealMatrix(system.transition());
        RealMatrix c =
                MatrixUtils.createRealMatrix(Arrays.copyOf(system.basis(), 2)).transpose();
        RealMatrix joint = MatrixUtils.createRealMatrix(3 * length, 3 * length);
        RealMatrix state = MatrixUtils.createRealMatrix(system.start());
        for (int s = 0; s < length; s++) {
            for (int t = s; t < length; t++) {
                RealMatrix block = c.multiply(a.power(t - s)).multiply(state).multiply(c.transpose());
                joint.setSubMatrix(block.getData(), 3 * t, 3 * s);
                joint.setSubMatrix(block.transpose().getData(), 3 * s, 3 * t);
            }
            state = a.multiply(state).multiply(a.transpose()).add(MatrixUtils.createRealMatrix(system.drive()));
        }
        joint = joint.add(joint.transpose())
                .scalarMultiply(0.5)
                .add(MatrixUtils.createRealIdentityMatrix(3 * length).scalarMultiply(system.noise()));
        double density = new MultivariateNormalDistribution(new double[3 * length], joint.getData())
                .density(IntStream.range(0, 3 * length)
                        .mapToDouble(i -> piece.at(i % 3, i / 3) - system.mean()[i % 3])
                        .toArray());

        assertThat(new KalmanFilter(system, length).deviance(piece, Double.POSITIVE_INFINITY))
                .isCloseTo(-2 * Math.log(density), within(1e-4));
    }

    @Test
    void clusteringFindsTwoRhythms() {
        Random random = new Random(3);
        List<Piece> pieces = IntStream.range(0, 40)
                .mapToObj(i -> simulate(random, i % 2 == 0 ? 0.3 : 0.9, 150))
                .toList();

        double[] traces = MotionCodebook.learn(pieces, 2, 1, new Workspace(new Cache(0), Progress.NONE)).stream()
                .mapToDouble(system ->
                        MatrixUtils.createRealMatrix(system.transition()).getTrace())
                .sorted()
                .toArray();

        assertThat(traces)
                .containsExactly(new double[] {2 * DAMPING * Math.cos(0.9), 2 * DAMPING * Math.cos(0.3)}, within(0.03));
    }
}
