package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Parallel;
import smile.classification.SVM;
import smile.math.MathEx;
import smile.math.kernel.GaussianKernel;

/**
 * Smile's support vector machines with a Gaussian kernel, one for each pair of classes (Cortes and Vapnik, Machine
 * Learning 1995). The probabilities are only shares of the pairs' votes.
 *
 * @param classes those that had rows
 */
public record SupportVectors(RadialBasis basis, List<Pair> pairs, int[] classes, int classCount) implements Classifier {
    /** Training time grows with the square of this. */
    private static final int MOST_ROWS_PER_CLASS = 250;

    private static final double COST = 10;

    /** A positive score is a vote for {@code first}. The vectors are indices of the basis's landmarks. */
    public record Pair(int first, int second, int[] vectors, float[] weights, float intercept) {}

    public static SupportVectors train(LabelledRows all, long seed, Progress progress) {
        LabelledRows data = all.thinned(MOST_ROWS_PER_CLASS);
        RadialBasis basis = RadialBasis.around(data, Integer.MAX_VALUE, 1);
        double[][] rows =
                Arrays.stream(basis.landmarks()).map(Vectors::toDoubles).toArray(double[][]::new);
        IdentityHashMap<double[], Integer> indices = new IdentityHashMap<>();
        IntStream.range(0, rows.length).forEach(i -> indices.put(rows[i], i));
        int[] classes = data.presentClasses();
        List<int[]> matches = Arrays.stream(classes)
                .boxed()
                .flatMap(first -> Arrays.stream(classes)
                        .filter(second -> second > first)
                        .mapToObj(second -> new int[] {first, second}))
                .toList();
        List<Pair> pairs = Parallel.map(matches.size(), index -> {
            progress.report((double) index / matches.size(), "Training support vector machines");
            int[] match = matches.get(index);
            int[] members = Arrays.stream(match)
                    .flatMap(label -> Arrays.stream(data.indicesOf(label)))
                    .toArray();
            MathEx.setSeed(seed + index);
            SVM<double[]> machine = SVM.fit(
                    Arrays.stream(members).mapToObj(i -> rows[i]).toArray(double[][]::new),
                    Arrays.stream(members)
                            .map(i -> data.labels()[i] == match[0] ? 1 : -1)
                            .toArray(),
                    new GaussianKernel(Math.sqrt(0.5 / basis.gamma())),
                    new SVM.Options(COST));
            Object[] vectors = ((SVM<?>) machine).vectors();
            return new Pair(
                    match[0],
                    match[1],
                    Arrays.stream(vectors)
                            .mapToInt(vector -> Objects.requireNonNull(indices.get((double[]) vector)))
                            .toArray(),
                    Vectors.toFloats(machine.weights()),
                    (float) machine.intercept());
        });
        return new SupportVectors(basis, pairs, classes, data.classCount());
    }

    @Override
    public float[] probabilities(float[] row) {
        float[] kernel = basis.apply(row);
        float[] votes = new float[classCount];
        if (pairs.isEmpty()) {
            votes[classes[0]] = 1;
        }
        for (Pair pair : pairs) {
            float score = pair.intercept;
            for (int i = 0; i < pair.vectors.length; i++) {
                score += pair.weights[i] * kernel[pair.vectors[i]];
            }
            votes[score > 0 ? pair.first : pair.second]++;
        }
        return Vectors.normalise(votes);
    }
}
