package org.boutline.core.method.movelet;

import java.util.Arrays;

/**
 * One search whose matches vote.
 *
 * @param dictionary of {@code weights.length} placements
 * @param firstPlacement where those placements start among the model's
 */
record Ballot(String name, Dictionary dictionary, int firstPlacement, float[] weights) {
    private static final DiagonalKernel KERNEL = DiagonalKernel.fastest();

    static Ballot ofPlacement(String name, Dictionary dictionary, int placement) {
        return new Ballot(name, dictionary.placement(placement), placement, new float[] {1});
    }

    /** Matches every movelet of a signal that has all the model's placements. */
    Poll hold(float[][] signal, int classCount) {
        float[][] own = Arrays.copyOfRange(signal, 3 * firstPlacement, 3 * (firstPlacement + weights.length));
        return new Poll(dictionary, new MoveletSearch(dictionary, weights, KERNEL).nearest(own), classCount);
    }
}
