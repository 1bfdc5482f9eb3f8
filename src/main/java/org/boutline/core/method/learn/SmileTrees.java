package org.boutline.core.method.learn;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.Parallel;
import smile.classification.DecisionTree;
import smile.data.DataFrame;
import smile.data.type.DataTypes;
import smile.data.type.StructField;
import smile.data.vector.DoubleVector;
import smile.data.vector.ValueVector;
import smile.math.MathEx;
import smile.model.cart.DecisionNode;
import smile.model.cart.Node;
import smile.model.cart.OrdinalNode;
import smile.model.cart.SplitRule;

/**
 * Smile's decision trees, alone or bagged into a random forest (Breiman, Machine Learning 2001), copied into plain
 * data. The bagging is done here because Smile's own forest does not tell which rows each tree left out.
 */
public final class SmileTrees {
    /** Histograms of codewords are mostly zero, so their trees peel off one codeword at a time and grow deep. */
    private static final int DEEPEST = 200;

    /** Smile has no getter for a split's threshold. */
    private static final VarHandle THRESHOLD = thresholdField();

    private final LabelledRows data;
    private final DataFrame frame;
    private final List<int[][]> orders;

    /**
     * A forest, and its honest verdicts on its own training rows.
     *
     * @param outOfBag for each training row, the probabilities by the trees that did not see it; all 0 if none
     */
    public record Bagged(Forest forest, float[][] outOfBag) {}

    public SmileTrees(LabelledRows data) {
        this.data = data;
        this.frame = new DataFrame(IntStream.range(0, data.width())
                .mapToObj(feature -> new DoubleVector("f" + feature, Vectors.toDoubles(data.column(feature))))
                .toArray(ValueVector[]::new));
        this.orders = List.of(order(true), order(false));
    }

    /** One tree on all rows and features. */
    public Forest single() {
        int[] once = new int[data.size()];
        Arrays.fill(once, 1);
        return new Forest(List.of(grow(once, data.width(), 5, 0)), data.classCount());
    }

    /**
     * A random forest.
     *
     * @param rowsPerTree drawn with replacement, and no more than there are
     */
    public Bagged forest(int treeCount, int rowsPerTree, int featuresPerSplit, long seed, Progress progress) {
        long[] seeds = new SplittableRandom(seed).longs(treeCount).toArray();
        int[][] draws = new int[treeCount][data.size()];
        List<Tree> trees = Parallel.map(treeCount, index -> {
            progress.report((double) index / treeCount, "Growing trees");
            new SplittableRandom(seeds[index])
                    .ints(Math.min(rowsPerTree, data.size()), 0, data.size())
                    .forEach(row -> draws[index][row]++);
            return grow(draws[index], Math.min(featuresPerSplit, data.width()), 2, seeds[index]);
        });
        float[][] outOfBag = new float[data.size()][data.classCount()];
        for (int row = 0; row < data.size(); row++) {
            for (int index = 0; index < treeCount; index++) {
                if (draws[index][row] == 0) {
                    trees.get(index).addShares(data.rows()[row], outOfBag[row]);
                }
            }
            Vectors.normalise(outOfBag[row]);
        }
        return new Bagged(new Forest(trees, data.classCount()), outOfBag);
    }

    private Tree grow(int[] draws, int featuresPerSplit, int leastLeafRows, long seed) {
        MathEx.setSeed(seed);
        DecisionTree grown = new DecisionTree(
                frame,
                data.labels(),
                new StructField("class", DataTypes.IntType),
                data.classCount(),
                SplitRule.GINI,
                DEEPEST,
                Math.max(2, data.size()),
                leastLeafRows,
                featuresPerSplit,
                draws.clone(),
                orders.get(Math.floorMod(seed, 2)));
        Tree.Builder tree = new Tree.Builder();
        copy(grown.root(), tree);
        return tree.build();
    }

    /**
     * The rows in order of each feature. Smile tries a cut only between neighbours of different classes, so it can miss
     * the cut after a run of equal values. Ordering such runs by class lets it always cut off the first class; half the
     * trees take the classes in reverse, so that none is favoured.
     */
    private int[][] order(boolean rising) {
        int[] byClass = IntStream.range(0, data.size())
                .boxed()
                .sorted(Comparator.comparingInt(row -> rising ? data.labels()[row] : -data.labels()[row]))
                .mapToInt(Integer::intValue)
                .toArray();
        return IntStream.range(0, data.width())
                .mapToObj(feature -> {
                    // A value above and a place below, in one long, sort far faster than objects do.
                    long[] keys = new long[byClass.length];
                    Arrays.setAll(keys, place -> (sortable(data.rows()[byClass[place]][feature]) << 32) | place);
                    Arrays.sort(keys);
                    return Arrays.stream(keys)
                            .mapToInt(key -> byClass[(int) key])
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    /** A whole number that is in the same order as the value. */
    private static long sortable(float value) {
        int bits = Float.floatToIntBits(value);
        return bits < 0 ? -(bits & Integer.MAX_VALUE) : bits;
    }

    private static void copy(Node node, Tree.Builder tree) {
        if (node instanceof OrdinalNode split) {
            tree.split(
                    split.feature(),
                    (float) (double) THRESHOLD.get(split),
                    () -> copy(split.trueChild(), tree),
                    () -> copy(split.falseChild(), tree));
        } else {
            int[] counts = ((DecisionNode) node).count();
            tree.leaf(Vectors.of(counts.length, label -> counts[label]));
        }
    }

    private static VarHandle thresholdField() {
        try {
            return MethodHandles.privateLookupIn(OrdinalNode.class, MethodHandles.lookup())
                    .findVarHandle(OrdinalNode.class, "value", double.class);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This version of Smile keeps its thresholds elsewhere", e);
        }
    }
}
