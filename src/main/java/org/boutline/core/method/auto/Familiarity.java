package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;

/**
 * Measures how far a window is from the nearest class, feature by feature and against that class's own spread.
 *
 * @param columns those that describe the window itself, and not what happens beside it
 * @param means of the classes that have rows
 * @param precisions one over their variances
 */
record Familiarity(int[] columns, float[][] means, float[][] precisions) {
    /** A class's variances are drawn this far towards those of the average class. */
    private static final float SHRINKAGE = 0.2f;

    private static final float LEAST_VARIANCE = 1e-5f;
    private static final Set<Double> REACHES_SECONDS = Set.of(0.5, 2.0);

    static Familiarity of(LabelledRows data, List<Column> kinds) {
        int[] columns = IntStream.range(0, kinds.size())
                .filter(i -> switch (kinds.get(i).kind()) {
                    case RHYTHM -> true;
                    case POSTURE, AROUND ->
                        REACHES_SECONDS.contains(kinds.get(i).reachSeconds());
                    case BESIDE, PERSONAL -> false;
                })
                .toArray();
        int[] classes = data.presentClasses();
        float[][] means = new float[classes.length][];
        float[][] variances = new float[classes.length][];
        for (int i = 0; i < classes.length; i++) {
            float[][] rows = data.at(data.indicesOf(classes[i])).rows();
            float[] mean = Vectors.mean(rows);
            means[i] = Vectors.select(mean, columns);
            variances[i] = Vectors.select(Vectors.variance(rows, mean), columns);
        }
        float[] average = Vectors.mean(variances);
        return new Familiarity(
                columns,
                means,
                Arrays.stream(variances)
                        .map(own -> Vectors.of(
                                own.length, i -> 1 / (LEAST_VARIANCE + own[i] + SHRINKAGE * (average[i] - own[i]))))
                        .toArray(float[][]::new));
    }

    float leastSquaredDistance(float[] row) {
        return nearestOf(row).squaredDistance;
    }

    /** The index of the nearest mean, or -1 if the row is this many times as far from it as its own rows are, in squares. */
    int nearest(float[] row, double farthest) {
        Nearest nearest = nearestOf(row);
        return nearest.squaredDistance > farthest * columns.length ? -1 : nearest.index;
    }

    private record Nearest(int index, float squaredDistance) {}

    private Nearest nearestOf(float[] row) {
        float[] values = Vectors.select(row, columns);
        Nearest nearest = new Nearest(0, Float.MAX_VALUE);
        for (int index = 0; index < means.length; index++) {
            float[] mean = means[index];
            float[] precision = precisions[index];
            float sum = 0;
            for (int i = 0; i < values.length && sum < nearest.squaredDistance; i++) {
                sum += (values[i] - mean[i]) * (values[i] - mean[i]) * precision[i];
            }
            nearest = sum < nearest.squaredDistance ? new Nearest(index, sum) : nearest;
        }
        return nearest;
    }
}
