package org.boutline.core.method.learn;

import java.util.Arrays;

/**
 * Linear discriminant analysis as a classifier: the nearer a class's mean is along the discriminants, the likelier.
 *
 * @param means of the {@code classes} that had rows
 */
public record NearestMean(Projection projection, int[] classes, float[][] means, int classCount) implements Classifier {
    private static final float NEGLIGIBLE_BELIEF = 1e-3f;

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
        return probabilitiesAt(projection.apply(row), temperature);
    }

    /** The same, for a row that is already projected. */
    public float[] probabilitiesAt(float[] position, double temperature) {
        float[] logs = new float[classes.length];
        for (int i = 0; i < logs.length; i++) {
            logs[i] = (float) (-Vectors.squaredDistance(position, means[i]) / 2 / temperature);
        }
        return Vectors.spread(Vectors.softmax(logs), classes, classCount);
    }

    /**
     * With each class's mean moved towards the positions that are believed to be of it.
     *
     * @param beliefs in each class at each position; a null on either side leaves the position out
     * @param inertia how many positions a mean counts as
     */
    public NearestMean movedTowards(float[][] positions, float[][] beliefs, double inertia) {
        float[][] moved = new float[classes.length][];
        for (int index = 0; index < classes.length; index++) {
            float[] sum = Vectors.scale(means[index].clone(), (float) inertia);
            double count = inertia;
            for (int i = 0; i < positions.length; i++) {
                float belief = positions[i] == null || beliefs[i] == null ? 0 : beliefs[i][classes[index]];
                if (belief > NEGLIGIBLE_BELIEF) {
                    Vectors.addTo(sum, belief, positions[i]);
                    count += belief;
                }
            }
            moved[index] = Vectors.scale(sum, (float) (1 / count));
        }
        return new NearestMean(projection, classes, moved, classCount);
    }
}
