package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.List;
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

    private final int[] features;
    private final float[][] columns;
    private final int[] labels;
    private final float[] classWeights;
    private final SplittableRandom random;
    private final int[] order;
    private final Tree.Builder tree = new Tree.Builder();

    private ExtraTrees(int[] features, float[][] columns, int[] labels, int[] rows, int classCount, long seed) {
        this.features = features;
        this.columns = columns;
        this.labels = labels;
        this.random = new SplittableRandom(seed);
        // Rows stay grouped by class in every node, so that a cut is counted in one tight loop per class.
        this.order = rows;
        int[] sizes = new int[classCount];
        Arrays.stream(rows).forEach(row -> sizes[labels[row]]++);
        this.classWeights = Vectors.of(classCount, label -> 1.0 / Math.max(1, sizes[label]));
    }

    public static Forest train(LabelledRows data, int treeCount, long seed, Progress progress) {
        int[] groups = new int[data.size()];
        Arrays.fill(groups, Grouped.ALWAYS_SEEN);
        return trainWithout(data, IntStream.range(0, data.width()).toArray(), groups, 1, treeCount, seed, progress)
                .getFirst();
    }

    /** Forests of {@code treeCount} trees each. The forest of an index never sees the rows whose group that is. */
    static List<Forest> trainWithout(
            LabelledRows data,
            int[] features,
            int[] groups,
            int forestCount,
            int treeCount,
            long seed,
            Progress progress) {
        int[] byClass = Arrays.stream(data.presentClasses())
                .flatMap(label -> Arrays.stream(data.indicesOf(label)))
                .toArray();
        LabelledRows sorted = data.at(byClass);
        float[][] columns = Vectors.transpose(sorted.rows(), features);
        long[] seeds =
                new SplittableRandom(seed).longs((long) forestCount * treeCount).toArray();
        List<Tree> trees = Parallel.map(seeds.length, index -> {
            progress.report((double) index / seeds.length, "Growing trees");
            int[] rows = IntStream.range(0, byClass.length)
                    .filter(i -> groups[byClass[i]] != index / treeCount)
                    .toArray();
            ExtraTrees grower =
                    new ExtraTrees(features, columns, sorted.labels(), rows, data.classCount(), seeds[index]);
            grower.grow(0, rows.length, 0);
            return grower.tree.build();
        });
        return IntStream.range(0, forestCount)
                .mapToObj(i -> new Forest(trees.subList(i * treeCount, (i + 1) * treeCount), data.classCount()))
                .toList();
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
        tree.split(
                features[cut.feature],
                cut.threshold,
                () -> grow(from, middle, depth + 1),
                () -> grow(middle, to, depth + 1));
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
