package org.boutline.core.method.learn;

import java.util.Arrays;

/**
 * A decision tree in flat arrays, its nodes in pre-order. A row goes to the next node if its feature is at most the
 * node's value, and otherwise to the node's link.
 *
 * <p>A leaf takes one node for each class in it: the feature is {@code -1 - class}, the value is the class's share, and
 * the link is the node after the leaf.
 */
public record Tree(int[] features, float[] values, int[] links) {
    public Tree {
        // A model file comes from outside, and a link that pointed backwards would never end.
        for (int node = 0; node < links.length; node++) {
            if (links[node] <= node || links[node] > links.length) {
                throw new IllegalArgumentException("A tree's links must point forwards");
            }
        }
    }

    void addShares(float[] row, float[] sums) {
        int node = 0;
        while (features[node] >= 0) {
            node = row[features[node]] <= values[node] ? node + 1 : links[node];
        }
        for (int end = links[node]; node < end; node++) {
            sums[-1 - features[node]] += values[node];
        }
    }

    /** Takes the nodes in pre-order. */
    static final class Builder {
        private int[] features = new int[64];
        private float[] values = new float[64];
        private int[] links = new int[64];
        private int size;

        void split(int feature, float threshold, Runnable addLow, Runnable addHigh) {
            int node = add(feature, threshold);
            addLow.run();
            links[node] = size;
            addHigh.run();
        }

        void leaf(float[] classWeights) {
            int first = size;
            float[] shares = Vectors.normalise(classWeights);
            for (int label = 0; label < shares.length; label++) {
                if (shares[label] > 0) {
                    add(-1 - label, shares[label]);
                }
            }
            Arrays.fill(links, first, size, size);
        }

        Tree build() {
            return new Tree(Arrays.copyOf(features, size), Arrays.copyOf(values, size), Arrays.copyOf(links, size));
        }

        private int add(int feature, float value) {
            if (size == features.length) {
                features = Arrays.copyOf(features, 2 * size);
                values = Arrays.copyOf(values, 2 * size);
                links = Arrays.copyOf(links, 2 * size);
            }
            features[size] = feature;
            values[size] = value;
            return size++;
        }
    }
}
