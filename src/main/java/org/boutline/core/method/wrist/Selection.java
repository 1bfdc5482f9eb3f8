package org.boutline.core.method.wrist;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Moments;

/**
 * The paper's selection: rank the features by gain ratio, then go up through the lower half, and drop any feature whose
 * Pearson or Spearman correlation with a higher one is beyond a limit.
 *
 * @param ranking all features, the best first
 * @param kept the selected features, the best first
 * @param pearson by feature and feature
 */
record Selection(double[] gainRatios, int[] ranking, int[] kept, float[][] pearson) {
    private static final int BINS = 10;
    private static final int MOST_SHOWN = 106;

    static Selection of(LabelledRows data, double correlationLimit) {
        int width = data.width();
        float[][] columns = IntStream.range(0, width).mapToObj(data::column).toArray(float[][]::new);
        float[][] ranks = Arrays.stream(columns)
                .map(column -> Vectors.toFloats(new NaturalRanking().rank(Vectors.toDoubles(column))))
                .toArray(float[][]::new);
        double[] gainRatios = Arrays.stream(ranks)
                .mapToDouble(column -> gainRatio(column, data))
                .toArray();
        int[] ranking = IntStream.range(0, width)
                .boxed()
                .sorted(Comparator.comparingDouble(feature -> -gainRatios[feature]))
                .mapToInt(Integer::intValue)
                .toArray();
        float[][] pearson = correlations(columns);
        float[][] spearman = correlations(ranks);
        IntPredicate redundant = place -> Arrays.stream(ranking, 0, place)
                .anyMatch(higher ->
                        Math.max(Math.abs(pearson[ranking[place]][higher]), Math.abs(spearman[ranking[place]][higher]))
                                > correlationLimit);
        int[] kept = IntStream.range(0, width)
                .filter(place -> place < width - width / 2 || !redundant.test(place))
                .map(place -> ranking[place])
                .toArray();
        return new Selection(gainRatios, ranking, kept, pearson);
    }

    List<Insight> insights(List<String> names) {
        List<List<String>> rows = Arrays.stream(ranking)
                .mapToObj(feature -> List.of(
                        names.get(feature),
                        Insight.Table.cell(gainRatios[feature]),
                        Arrays.stream(kept).anyMatch(other -> other == feature) ? "kept" : "dropped"))
                .toList();
        return List.of(
                new Insight.Table(
                        "Selected features",
                        "%d of %d features were kept. A higher gain ratio tells more about the activity."
                                .formatted(kept.length, ranking.length),
                        List.of("Feature", "Gain ratio", "Selection"),
                        rows),
                matrix("Correlations before selection", ranking, names),
                matrix("Correlations after selection", kept, names));
    }

    private Insight matrix(String title, int[] features, List<String> names) {
        int[] shown = Arrays.stream(features).limit(MOST_SHOWN).sorted().toArray();
        List<String> labels = Arrays.stream(shown).mapToObj(names::get).toList();
        return new Insight.Matrix(
                title,
                "Pearson's correlation in the training windows, for the best %d of %d features."
                        .formatted(shown.length, features.length),
                labels,
                labels,
                Arrays.stream(shown)
                        .mapToObj(feature ->
                                Vectors.of(shown.length, i -> Math.rint(100 * pearson[feature][shown[i]]) / 100))
                        .toArray(float[][]::new),
                -1,
                1);
    }

    private static float[][] correlations(float[][] columns) {
        float[][] matrix = new float[columns.length][columns.length];
        for (int i = 0; i < columns.length; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] =
                        (float) Math.clamp(Moments.correlation(columns[i], columns[j], 0, columns[i].length), -1, 1);
                matrix[j][i] = matrix[i][j];
            }
        }
        return matrix;
    }

    /** Quinlan's gain ratio of a feature that is cut at its deciles. */
    private static double gainRatio(float[] ranks, LabelledRows data) {
        int[] bins = new int[BINS];
        int[] joint = new int[BINS * data.classCount()];
        for (int i = 0; i < ranks.length; i++) {
            int bin = (int) ((ranks[i] - 1) * BINS / ranks.length);
            bins[bin]++;
            joint[bin * data.classCount() + data.labels()[i]]++;
        }
        double split = entropy(bins);
        return split > 0 ? (split + entropy(data.classSizes()) - entropy(joint)) / split : 0;
    }

    private static double entropy(int[] counts) {
        double total = Arrays.stream(counts).sum();
        return -Arrays.stream(counts)
                .filter(count -> count > 0)
                .mapToDouble(count -> count / total * Math.log(count / total))
                .sum();
    }
}
