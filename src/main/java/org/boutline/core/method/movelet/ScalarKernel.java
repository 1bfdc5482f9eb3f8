package org.boutline.core.method.movelet;

import java.util.Arrays;

/** The search's inner loops in plain Java, for a JVM without the Vector API. */
final class ScalarKernel implements DiagonalKernel {
    @Override
    public void start(
            float[][] sums, float[][] signal, float[][] snippets, int x, int j, int length, int from, int to) {
        for (int axis = x; axis < x + 3; axis++) {
            float[] sum = sums[axis];
            float[] values = signal[axis];
            Arrays.fill(sum, from, to, 0);
            for (int h = 0; h < length; h++) {
                float entry = snippets[axis][j + h];
                for (int k = from; k < to; k++) {
                    float difference = values[k + h] - entry;
                    sum[k] += difference * difference;
                }
            }
        }
    }

    @Override
    public void step(
            float[][] sums,
            float[][] signal,
            float[][] snippets,
            int x,
            int j,
            int length,
            int from,
            int to,
            int shift,
            float weight,
            float[] distances) {
        for (int axis = x; axis < x + 3; axis++) {
            float[] sum = sums[axis];
            float[] values = signal[axis];
            float leaving = snippets[axis][j];
            float entering = snippets[axis][Math.min(j + length, snippets[axis].length - 1)];
            for (int k = from; k < to; k++) {
                // Rounding can take a sum just below zero.
                distances[k + shift] += (float) Math.sqrt(Math.abs(sum[k])) * weight;
                float lost = values[k + shift] - leaving;
                float gained = values[k + shift + length] - entering;
                sum[k] += (gained - lost) * (gained + lost);
            }
        }
    }

    @Override
    public void keepNearer(float[] distances, int j, float[] least, int[] nearest, int from, int to) {
        for (int t = from; t < to; t++) {
            if (distances[t] < least[t]) {
                least[t] = distances[t];
                nearest[t] = j;
            }
            distances[t] = 0;
        }
    }
}
