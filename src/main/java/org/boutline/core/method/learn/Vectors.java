package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Arithmetic on rows of floats. Methods that change their argument return it. */
public final class Vectors {
    private Vectors() {}

    /** The first, if several are equal. */
    public static int argMax(float[] values) {
        int best = 0;
        for (int i = 1; i < values.length; i++) {
            if (values[i] > values[best]) {
                best = i;
            }
        }
        return best;
    }

    /** Scales to a sum of 1, unless the sum is 0. */
    public static float[] normalise(float[] values) {
        float sum = 0;
        for (float value : values) {
            sum += value;
        }
        for (int i = 0; sum > 0 && i < values.length; i++) {
            values[i] /= sum;
        }
        return values;
    }

    public static float[] scale(float[] values, float factor) {
        for (int i = 0; i < values.length; i++) {
            values[i] *= factor;
        }
        return values;
    }

    /** Adds {@code factor} times {@code values} to {@code sums}. */
    public static float[] addTo(float[] sums, float factor, float[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
        return sums;
    }

    /** Turns logarithms of weights into probabilities. */
    public static float[] softmax(float[] logs) {
        float top = logs[argMax(logs)];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = (float) Math.exp(logs[i] - top);
        }
        return normalise(logs);
    }

    public static float squaredDistance(float[] a, float[] b) {
        float sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return sum;
    }

    public static float[] concat(float[] first, float[] second) {
        float[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }

    public static float[] select(float[] values, int[] indices) {
        float[] selected = new float[indices.length];
        for (int i = 0; i < indices.length; i++) {
            selected[i] = values[indices[i]];
        }
        return selected;
    }

    public static double[] toDoubles(float[] values) {
        double[] doubles = new double[values.length];
        Arrays.setAll(doubles, i -> values[i]);
        return doubles;
    }

    public static float[] toFloats(double[] values) {
        return of(values.length, i -> values[i]);
    }

    public static float[] of(int length, IntToDoubleFunction value) {
        float[] values = new float[length];
        for (int i = 0; i < length; i++) {
            values[i] = (float) value.applyAsDouble(i);
        }
        return values;
    }

    /** Adds the product of a row and a matrix to {@code sums}. */
    public static float[] addProduct(float[] sums, float[] row, float[][] matrix) {
        for (int i = 0; i < row.length; i++) {
            addTo(sums, row[i], matrix[i]);
        }
        return sums;
    }

    /** Puts values at the given indices of a row of zeros. */
    public static float[] spread(float[] values, int[] indices, int length) {
        float[] spread = new float[length];
        for (int i = 0; i < indices.length; i++) {
            spread[indices[i]] = values[i];
        }
        return spread;
    }

    /** The columns as rows. */
    public static float[][] transpose(float[][] rows) {
        return transpose(rows, IntStream.range(0, rows[0].length).toArray());
    }

    static float[][] transpose(float[][] rows, int[] wanted) {
        float[][] columns = new float[wanted.length][rows.length];
        // A few rows at a time stay in the processor's cache.
        for (int first = 0; first < rows.length; first += 32) {
            int end = Math.min(rows.length, first + 32);
            for (int j = 0; j < columns.length; j++) {
                for (int i = first; i < end; i++) {
                    columns[j][i] = rows[i][wanted[j]];
                }
            }
        }
        return columns;
    }

    /** The median of each column; the upper, of an even number of rows. */
    public static float[] median(float[][] rows) {
        float[][] columns = transpose(rows);
        Arrays.stream(columns).forEach(Arrays::sort);
        return of(columns.length, j -> columns[j][rows.length / 2]);
    }

    /** The mean of each column. */
    public static float[] mean(float[][] rows) {
        double[] sums = new double[rows[0].length];
        for (float[] row : rows) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += row[i];
            }
        }
        return of(sums.length, i -> sums[i] / rows.length);
    }

    /** The variance of each column. */
    public static float[] variance(float[][] rows, float[] means) {
        float[] sums = new float[means.length];
        for (float[] row : rows) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += (row[i] - means[i]) * (row[i] - means[i]);
            }
        }
        return scale(sums, 1f / rows.length);
    }
}
