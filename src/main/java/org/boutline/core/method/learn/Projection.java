package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/**
 * A linear map of standardised features to a few axes, the most telling first.
 *
 * @param weights by feature and then by axis
 */
public record Projection(Scaler scaler, float[][] weights) {
    /**
     * Fisher's linear discriminants, with every class counting the same. Along each axis a class has a spread of about
     * 1. The scatter within classes is shrunk towards the identity (Friedman, JASA 1989), so it can always be inverted.
     *
     * @param shrinkage added to each standardised feature's variance within classes
     */
    public static Projection discriminants(LabelledRows data, double shrinkage) {
        Scatter scatter = Scatter.of(data, shrinkage);
        return discriminants(scatter.scaler, scatter.means, scatter.within);
    }

    /** Keeps every axis, and gives the average class a spread of 1 in all directions. The axes are in no order. */
    public static Projection whitening(LabelledRows data, double shrinkage) {
        Scatter scatter = Scatter.of(data, shrinkage);
        RealMatrix weights = MatrixUtils.inverse(new CholeskyDecomposition(scatter.within).getLT());
        return new Projection(
                scatter.scaler,
                Arrays.stream(weights.getData()).map(Vectors::toFloats).toArray(float[][]::new));
    }

    private record Scatter(Scaler scaler, float[][] means, RealMatrix within) {
        static Scatter of(LabelledRows data, double shrinkage) {
            Scaler scaler = Scaler.fit(data.rows());
            LabelledRows scaled = data.map(scaler::apply);
            int[] classes = data.presentClasses();
            float[][] means = new float[classes.length][];
            RealMatrix within =
                    MatrixUtils.createRealIdentityMatrix(data.width()).scalarMultiply(shrinkage);
            for (int i = 0; i < classes.length; i++) {
                float[][] rows = scaled.at(data.indicesOf(classes[i])).rows();
                means[i] = Vectors.mean(rows);
                within = within.add(covariance(rows, means[i]).scalarMultiply(1.0 / classes.length));
            }
            return new Scatter(scaler, means, within);
        }
    }

    /** From the classes' means and the shrunk scatter within classes, both of standardised rows. */
    static Projection discriminants(Scaler scaler, float[][] means, RealMatrix within) {
        float[] centre = Vectors.mean(means);
        RealMatrix offsets = MatrixUtils.createRealMatrix(Arrays.stream(means)
                .map(mean -> Vectors.toDoubles(Vectors.addTo(mean, -1, centre)))
                .toArray(double[][]::new));
        // The discriminants lie in the span of these directions, so the eigenproblem is only as large as the classes.
        RealMatrix directions = new CholeskyDecomposition(within).getSolver().solve(offsets.transpose());
        SingularValueDecomposition between = new SingularValueDecomposition(offsets.multiply(directions));
        RealMatrix axes = directions.multiply(between.getU());
        double[] separations = between.getSingularValues();
        int count = Math.clamp(means.length - 1, 1, centre.length);
        return new Projection(
                scaler,
                Arrays.stream(axes.getData())
                        .map(row -> Vectors.of(
                                count, axis -> separations[axis] > 1e-6 ? row[axis] / Math.sqrt(separations[axis]) : 0))
                        .toArray(float[][]::new));
    }

    /** The principal components that hold this share of the variance. */
    public static Projection principalComponents(LabelledRows data, double share) {
        Scaler scaler = Scaler.fit(data.rows());
        float[][] rows = data.map(scaler::apply).rows();
        SingularValueDecomposition components = new SingularValueDecomposition(covariance(rows, Vectors.mean(rows)));
        double[] variances = components.getSingularValues();
        double wanted = share * Arrays.stream(variances).sum();
        int count = IntStream.rangeClosed(1, variances.length)
                .filter(n -> Arrays.stream(variances, 0, n).sum() >= wanted)
                .findFirst()
                .orElse(variances.length);
        return new Projection(
                scaler,
                Arrays.stream(components.getU().getData())
                        .map(row -> Vectors.of(count, axis -> row[axis]))
                        .toArray(float[][]::new));
    }

    public float[] apply(float[] row) {
        return Vectors.addProduct(new float[weights[0].length], scaler.apply(row), weights);
    }

    static RealMatrix covariance(float[][] rows, float[] mean) {
        int width = mean.length;
        float[][] sums = new float[width][width];
        for (float[] row : rows) {
            float[] centred = Vectors.addTo(row.clone(), -1, mean);
            for (int i = 0; i < width; i++) {
                float[] sum = sums[i];
                float factor = centred[i];
                for (int j = 0; j <= i; j++) {
                    sum[j] += factor * centred[j];
                }
            }
        }
        double[][] covariance = new double[width][width];
        for (int i = 0; i < width; i++) {
            for (int j = 0; j <= i; j++) {
                covariance[i][j] = sums[i][j] / (double) rows.length;
                covariance[j][i] = covariance[i][j];
            }
        }
        return new Array2DRowRealMatrix(covariance, false);
    }
}
