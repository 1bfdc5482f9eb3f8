package org.boutline.core.method.movelet;

/**
 * The inner loops of the search. Both implementations do the same operations in the same order, so their results are
 * the same to the last bit. Ranges may be overrun by up to {@link #OVERRUN} elements, for which the arrays have room.
 *
 * <p>{@code signal}, {@code snippets} and {@code sums} each hold x, y and z from the index {@code x} on.
 */
interface DiagonalKernel {
    int OVERRUN = 64;

    /** The vector kernel is named only inside this branch, so a JVM without the module never loads it. */
    static DiagonalKernel fastest() {
        // So HotSpot calls itself without its optimising compiler, when vectors are far slower than plain loops.
        boolean emulated = System.getProperty("java.vm.info", "").contains("emulated-client");
        return !emulated
                        && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                ? VectorKernel.create()
                : new ScalarKernel();
    }

    /** Sets {@code sums[k]}, for k in the range, to the squared distance of signal movelet k from dictionary movelet j. */
    void start(float[][] sums, float[][] signal, float[][] snippets, int x, int j, int length, int from, int to);

    /**
     * For each diagonal k in the range, which has come to signal movelet {@code k + shift} and dictionary movelet j,
     * adds that pair's weighted distance to {@code distances[k + shift]}, and moves the sums on to the next pair.
     */
    void step(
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
            float[] distances);

    /** Notes j wherever its distance is the least so far, and clears the distances. */
    void keepNearer(float[] distances, int j, float[] least, int[] nearest, int from, int to);
}
