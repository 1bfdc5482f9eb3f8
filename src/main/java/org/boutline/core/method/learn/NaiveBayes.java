package org.boutline.core.method.learn;

import java.util.Arrays;

/**
 * Gaussian naive Bayes: within a class, features are taken to be normal and independent.
 *
 * @param classes those that had rows; the other arrays follow their order
 */
public record NaiveBayes(
        Scaler scaler, int[] classes, float[] logWeights, float[][] means, float[][] variances, int classCount)
        implements Classifier {
    /** Of a standardised feature; a class in which it is constant must not rule out all other values. */
    private static final double LEAST_VARIANCE = 1e-3;

    public static NaiveBayes train(LabelledRows data) {
        Scaler scaler = Scaler.fit(data.rows());
        int[] classes = data.presentClasses();
        float[] logWeights = new float[classes.length];
        float[][] means = new float[classes.length][];
        float[][] variances = new float[classes.length][];
        for (int i = 0; i < classes.length; i++) {
            float[][] rows =
                    data.at(data.indicesOf(classes[i])).map(scaler::apply).rows();
            means[i] = Vectors.mean(rows);
            float[] measured = Vectors.variance(rows, means[i]);
            variances[i] = Vectors.of(measured.length, feature -> LEAST_VARIANCE + measured[feature]);
            logWeights[i] = (float) (Math.log(rows.length)
                    - Arrays.stream(Vectors.toDoubles(variances[i]))
                                    .map(Math::log)
                                    .sum()
                            / 2);
        }
        return new NaiveBayes(scaler, classes, logWeights, means, variances, data.classCount());
    }

    @Override
    public float[] probabilities(float[] row) {
        float[] scaled = scaler.apply(row);
        float[] logs = logWeights.clone();
        for (int i = 0; i < classes.length; i++) {
            for (int feature = 0; feature < scaled.length; feature++) {
                float deviation = scaled[feature] - means[i][feature];
                logs[i] -= deviation * deviation / (2 * variances[i][feature]);
            }
        }
        return Vectors.spread(Vectors.softmax(logs), classes, classCount);
    }
}
