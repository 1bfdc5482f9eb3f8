package org.boutline.core.method.learn;

import java.util.List;

/** Decision trees whose leaves' class shares are averaged. */
public record Forest(List<Tree> trees, int classCount) implements Classifier {
    @Override
    public float[] probabilities(float[] row) {
        float[] sums = new float[classCount];
        for (Tree tree : trees) {
            tree.addShares(row, sums);
        }
        return Vectors.normalise(sums);
    }
}
