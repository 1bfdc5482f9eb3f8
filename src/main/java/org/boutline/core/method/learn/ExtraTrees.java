package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Parallel;
import org.jspecify.annotations.Nullable;

/**
 * Grows a class-balanced forest of extremely randomised trees: each split is the best of a few random cuts (Geurts,
 * Ernst and Wehenkel, Machine Learning 2006). Nothing is sorted, so it trains many times faster than a random forest.
 */
public final class ExtraTrees {
    private static final int LEAST_ROWS_TO_SPLIT = 4;
    private static final int DEEPEST = 40;

    /** With no more than this, a whole class may be smaller than a node that is worth splitting. */
    private static final int FEW_ROWS = 100;

    private final float[][] columns;
    private final int[] labels;
    private final float[] classWeights;
    private final SplittableRandom random;
    private final int[] order;
    private final Tree.Builder tree = new Tree.Builder();

    private ExtraTrees(float[][] columns, int[] labels, float[] classWeights, long seed) {
        this.columns = columns;
        this.labels = labels;
        this.classWeights = classWeights;
        this.random = new SplittableRandom(seed);
        // Rows stay grouped by class in every node, so that a cut is counted in one tight loop per class.
        this.order = IntStream.range(0, labels.length).toArray();
    }

    public static Forest train(LabelledRows data, int treeCount, long seed, Progress progress) {
        LabelledRows grouped = data.at(Arrays.stream(data.presentClasses())
                .flatMap(label -> Arrays.stream(data.indicesOf(label)))
                .toArray());
        float[][] columns =
                IntStream.range(0, data.width()).mapToObj(grouped::column).toArray(float[][]::new);
        int[] sizes = data.classSizes();
        float[] classWeights = Vectors.of(sizes.length, label -> 1.0 / Math.max(1, sizes[label]));
        long[] seeds = new SplittableRandom(seed).longs(treeCount).toArray();
        return new Forest(
                Parallel.map(treeCount, index -> {
                    progress.report((double) index / treeCount, "Growing trees");
                    ExtraTrees grower = new ExtraTrees(columns, grouped.labels(), classWeights, seeds[index]);
                    grower.grow(0, data.size(), 0);
                    return grower.tree.build();
                }),
                data.classCount());
    }

    private void grow(int from, int to, int depth) {
        int[] counts = new int[classWeights.length];
        for (int i = from; i < to; i++) {
            counts[labels[order[i]]]++;
        }
        boolean pure = labels[order[from]] == labels[order[to - 1]];
        boolean small = to - from < LEAST_ROWS_TO_SPLIT && labels.length > FEW_ROWS;
        Cut cut = pure || small || depth == DEEPEST ? null : bestCut(from, to, counts);
        if (cut == null) {
            tree.leaf(Vectors.of(counts.length, label -> counts[label] * classWeights[label]));
            return;
        }
        int middle = partition(from, to, cut);
        tree.split(cut.feature, cut.threshold, () -> grow(from, middle, depth + 1), () -> grow(middle, to, depth + 1));
    }

    private @Nullable Cut bestCut(int from, int to, int[] counts) {
        Cut best = null;
        double bestPurity = 0;
        for (int tries = (int) Math.ceil(Math.sqrt(columns.length)); tries > 0; tries--) {
            int feature = random.nextInt(columns.length);
            // A cut between two of the node's rows follows their distribution, so outliers do not waste it.
            float a = columns[feature][order[random.nextInt(from, to)]];
            float b = columns[feature][order[random.nextInt(from, to)]];
            float threshold = a + random.nextFloat() * (b - a);
            double purity = purity(columns[feature], threshold, from, counts);
            if (purity > bestPurity) {
                bestPurity = purity;
                best = new Cut(feature, threshold);
            }
        }
        return best;
    }

    /** Rises as the weighted Gini impurity of the two sides falls; 0 if one side is empty. */
    private double purity(float[] column, float threshold, int from, int[] counts) {
        double low = 0;
        double high = 0;
        double lowSquares = 0;
        double highSquares = 0;
        int i = from;
        for (int label = 0; label < counts.length; label++) {
            if (counts[label] == 0) {
                continue;
            }
            int above = 0;
            for (int end = i + counts[label]; i < end; i++) {
                // The sign bit counts without a branch, which random cuts would mispredict half the time.
                above += Float.floatToRawIntBits(threshold - column[order[i]] + 0f) >>> 31;
            }
            double lowWeight = (counts[label] - above) * (double) classWeights[label];
            double highWeight = above * (double) classWeights[label];
            low += lowWeight;
            high += highWeight;
            lowSquares += lowWeight * lowWeight;
            highSquares += highWeight * highWeight;
        }
        return low == 0 || high == 0 ? 0 : lowSquares / low + highSquares / high;
    }

    /** Moves the rows at or below the cut to the front, keeping the order on both sides. */
    private int partition(int from, int to, Cut cut) {
        int[] high = new int[to - from];
        int highCount = 0;
        int middle = from;
        for (int i = from; i < to; i++) {
            if (columns[cut.feature][order[i]] <= cut.threshold) {
                order[middle++] = order[i];
            } else {
                high[highCount++] = order[i];
            }
        }
        System.arraycopy(high, 0, order, middle, highCount);
        return middle;
    }

    private record Cut(int feature, float threshold) {}
}
