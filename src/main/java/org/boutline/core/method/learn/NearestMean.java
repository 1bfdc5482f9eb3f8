package org.boutline.core.method.learn;

import java.util.Arrays;

/**
 * Linear discriminant analysis as a classifier: the nearer a class's mean is along the discriminants, the likelier.
 *
 * @param means of the {@code classes} that had rows
 */
public record NearestMean(Projection projection, int[] classes, float[][] means, int classCount) implements Classifier {
    public static NearestMean train(LabelledRows data, double shrinkage) {
        Projection projection = Projection.discriminants(data, shrinkage);
        int[] classes = data.presentClasses();
        float[][] means = Arrays.stream(classes)
                .mapToObj(label -> Vectors.mean(
                        data.at(data.indicesOf(label)).map(projection::apply).rows()))
                .toArray(float[][]::new);
        return new NearestMean(projection, classes, means, data.classCount());
    }

    @Override
    public float[] probabilities(float[] row) {
        return probabilities(row, 1);
    }

    /** The probabilities if each class's variance were this many times what it was in training. */
    public float[] probabilities(float[] row, double temperature) {
        float[] projected = projection.apply(row);
        return Vectors.spread(
                Vectors.softmax(Vectors.of(
                        classes.length, i -> -Vectors.squaredDistance(projected, means[i]) / 2 / temperature)),
                classes,
                classCount);
    }
}
