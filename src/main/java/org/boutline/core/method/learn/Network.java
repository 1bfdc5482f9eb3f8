package org.boutline.core.method.learn;

import java.util.List;

/**
 * A trained multilayer perceptron: hidden layers of tanh units, and a softmax over the classes that had rows.
 *
 * @param layers none if there was only one class
 */
public record Network(Scaler scaler, List<Weights> layers, int[] classes, int classCount) implements Classifier {
    /** One layer, its weights by input and then by unit. */
    public record Weights(float[][] weights, float[] biases) {}

    @Override
    public float[] probabilities(float[] row) {
        float[] values = layers.isEmpty() ? new float[1] : scaler.apply(row);
        for (int i = 0; i < layers.size(); i++) {
            float[] sums = Vectors.addProduct(layers.get(i).biases.clone(), values, layers.get(i).weights);
            values = i == layers.size() - 1 ? sums : Vectors.of(sums.length, unit -> Math.tanh(sums[unit]));
        }
        return Vectors.spread(Vectors.softmax(values), classes, classCount);
    }

    /** The number of units in each hidden layer. */
    public List<Integer> topology() {
        return layers.stream()
                .limit(Math.max(0, layers.size() - 1))
                .map(layer -> layer.biases.length)
                .toList();
    }
}
