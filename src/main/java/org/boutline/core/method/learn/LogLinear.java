package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;

/**
 * Finds how much each of several sources of evidence should count: the weights under which the softmax of their
 * weighted sum best foretells the right answers. The problem is convex, and Newton's method solves it.
 */
public final class LogLinear {
    private static final int MOST_STEPS = 12;
    private static final double SETTLED = 1e-3;

    /**
     * One question and its answer.
     *
     * @param evidence by source and then by class
     */
    public record Case(float[][] evidence, int label, double weight) {}

    private final List<Case> cases;
    private final float[] prior;
    private final double pull;

    private LogLinear(List<Case> cases, float[] prior, double pull) {
        this.cases = cases;
        this.prior = prior;
        this.pull = pull;
    }

    /**
     * The weight of each source.
     *
     * @param prior the weights to assume if there are no cases
     * @param pull how hard weights are drawn to the prior, in the cases' units of weight
     * @param least the lowest weight that each source may have
     */
    public static float[] fit(List<Case> cases, float[] prior, double pull, float[] least) {
        LogLinear problem = new LogLinear(cases, prior, pull);
        float[] weights = prior.clone();
        Slope here = problem.slope(weights);
        double stride = 1;
        for (int step = 0; step < MOST_STEPS; step++) {
            float[] next = here.step(weights, least, stride);
            if (Vectors.squaredDistance(next, weights) < SETTLED * SETTLED) {
                break;
            }
            Slope there = problem.slope(next);
            if (there.loss < here.loss) {
                weights = next;
                here = there;
                stride = 1;
            } else {
                stride /= 4;
            }
        }
        return weights;
    }

    private record Slope(double loss, double[] gradient, double[][] curvature) {
        /** A weight that is at its bound and would fall further stays out of the step. */
        float[] step(float[] weights, float[] least, double stride) {
            int[] free = IntStream.range(0, weights.length)
                    .filter(i -> weights[i] > least[i] || gradient[i] < 0)
                    .toArray();
            float[] next = weights.clone();
            if (free.length > 0) {
                double[] change = new LUDecomposition(
                                MatrixUtils.createRealMatrix(curvature).getSubMatrix(free, free))
                        .getSolver()
                        .solve(new ArrayRealVector(Arrays.stream(free)
                                .mapToDouble(i -> gradient[i])
                                .toArray()))
                        .toArray();
                for (int i = 0; i < free.length; i++) {
                    next[free[i]] = (float) Math.max(least[free[i]], weights[free[i]] - stride * change[i]);
                }
            }
            return next;
        }
    }

    private Slope slope(float[] weights) {
        int sources = weights.length;
        double loss = pull * Vectors.squaredDistance(weights, prior) / 2;
        double[] gradient = new double[sources];
        double[][] curvature = new double[sources][sources];
        for (int i = 0; i < sources; i++) {
            gradient[i] = pull * (weights[i] - prior[i]);
            curvature[i][i] = pull;
        }
        double[] expected = new double[sources];
        for (Case one : cases) {
            float[][] evidence = one.evidence;
            float[] belief = Vectors.softmax(Vectors.addProduct(new float[evidence[0].length], weights, evidence));
            loss -= one.weight * Math.log(Math.max(Float.MIN_NORMAL, belief[one.label]));
            for (int i = 0; i < sources; i++) {
                expected[i] = 0;
                for (int c = 0; c < belief.length; c++) {
                    expected[i] += belief[c] * evidence[i][c];
                }
                gradient[i] += one.weight * (expected[i] - evidence[i][one.label]);
                for (int j = 0; j <= i; j++) {
                    double product = 0;
                    for (int c = 0; c < belief.length; c++) {
                        product += belief[c] * (evidence[i][c] - expected[i]) * (evidence[j][c] - expected[j]);
                    }
                    curvature[i][j] += one.weight * product;
                    curvature[j][i] = curvature[i][j];
                }
            }
        }
        return new Slope(loss, gradient, curvature);
    }
}
