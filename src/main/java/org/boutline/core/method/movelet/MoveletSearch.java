package org.boutline.core.method.movelet;

import java.util.Arrays;

/**
 * Finds the nearest dictionary movelet of every movelet of a signal.
 *
 * <p>The pair of movelets (t + 1, j + 1) shares all but one sample with the pair (t, j), so a squared distance is
 * carried along each diagonal by adding one term and dropping another. A diagonal starts afresh after at most
 * {@link #SECTION} steps, so rounding error does not grow with the recording or the dictionary.
 *
 * @param weights of each placement's distance, which is the mean over axes of each axis's Euclidean distance
 */
record MoveletSearch(Dictionary dictionary, float[] weights, DiagonalKernel kernel) {
    private static final int SECTION = 256;

    /** Signal movelets searched together; their arrays fit the processor's nearest caches. */
    private static final int BLOCK = 1024;

    /** For each movelet of the signal, the index of its match; the first, if several are equally near. */
    int[] nearest(float[][] signal) {
        int[] nearest = new int[signal[0].length - dictionary.length() + 1];
        Block block = new Block(signal.length);
        for (int first = 0; first < nearest.length; first += BLOCK) {
            int count = Math.min(BLOCK, nearest.length - first);
            block.load(signal, first, count);
            int[] labels = dictionary.labels();
            int j = 0;
            while (j < labels.length) {
                int end = j;
                while (end < labels.length && end - j < SECTION && labels[end] >= 0) {
                    end++;
                }
                if (end > j) {
                    block.search(j, end - j, count);
                }
                j = Math.max(end, j + 1);
            }
            System.arraycopy(block.nearest, SECTION, nearest, first, count);
        }
        return nearest;
    }

    /** Working arrays. The block's own movelets start at {@link #SECTION}, after a run-up for the diagonals. */
    private final class Block {
        private static final int SIZE = SECTION + BLOCK + DiagonalKernel.OVERRUN;

        private final float[][] values;
        private final float[][] sums;
        private final float[] distances = new float[SIZE];
        private final float[] least = new float[SIZE];
        private final int[] nearest = new int[SIZE];

        Block(int channels) {
            values = new float[channels][SIZE + dictionary.length()];
            sums = new float[channels][SIZE];
        }

        void load(float[][] signal, int first, int count) {
            for (int channel = 0; channel < values.length; channel++) {
                for (int i = 0; i < SECTION + count + dictionary.length(); i++) {
                    values[channel][i] =
                            signal[channel][Math.clamp(first + i - (long) SECTION, 0, signal[channel].length - 1)];
                }
            }
            Arrays.fill(least, Float.POSITIVE_INFINITY);
        }

        void search(int firstMovelet, int movelets, int count) {
            float[][] snippets = dictionary.channels();
            int from = SECTION - movelets + 1;
            int to = SECTION + count;
            for (int placement = 0; placement < weights.length; placement++) {
                kernel.start(sums, values, snippets, 3 * placement, firstMovelet, dictionary.length(), from, to);
            }
            for (int shift = 0; shift < movelets; shift++) {
                for (int placement = 0; placement < weights.length; placement++) {
                    kernel.step(
                            sums,
                            values,
                            snippets,
                            3 * placement,
                            firstMovelet + shift,
                            dictionary.length(),
                            from,
                            to - shift,
                            shift,
                            weights[placement] / 3,
                            distances);
                }
                kernel.keepNearer(distances, firstMovelet + shift, least, nearest, SECTION, to);
            }
            Arrays.fill(distances, 0);
        }
    }
}
