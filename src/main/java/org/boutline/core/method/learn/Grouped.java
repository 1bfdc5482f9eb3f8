package org.boutline.core.method.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.boutline.core.Progress;

/**
 * Rows that fall into groups, such as the people that they are of. A learner that has not seen a group shows on that
 * group how it does on strangers.
 *
 * @param groups each row's, below {@code groupCount}
 */
public record Grouped(LabelledRows data, int[] groups, int groupCount) {
    /** The group of rows that no learner may do without. */
    public static final int ALWAYS_SEEN = -1;

    /**
     * A learner of all the rows, and for each group one that has not seen it.
     *
     * @param blind by group
     */
    public record Learnt<T>(T whole, List<T> blind) {}

    /** A class that only one group has is always seen: without it there would be nothing to learn it from. */
    public static Grouped of(LabelledRows data, int[] groups, int groupCount) {
        int[] kept = groups.clone();
        for (int label : data.presentClasses()) {
            int[] rows = data.indicesOf(label);
            if (Arrays.stream(rows).allMatch(i -> groups[i] == groups[rows[0]])) {
                Arrays.stream(rows).forEach(i -> kept[i] = ALWAYS_SEEN);
            }
        }
        return new Grouped(data, kept, groupCount);
    }

    /** The classes that can be tested on one group after learning from the others. */
    public int[] testableClasses() {
        return data.where(i -> groups[i] != ALWAYS_SEEN).presentClasses();
    }

    public LabelledRows without(int group) {
        return data.where(i -> groups[i] != group);
    }

    /**
     * One forest in parts: a part that leaves out each group, and one that sees all. The parts that validate it are
     * also most of it, so validation costs next to nothing.
     *
     * @param features the only columns that it looks at
     */
    public Learnt<Forest> forest(int[] features, int treeCount, long seed, Progress progress) {
        int each = Math.max(1, treeCount / (groupCount + 1));
        List<Forest> parts = ExtraTrees.trainWithout(data, features, groups, groupCount + 1, each, seed, progress);
        return new Learnt<>(
                new Forest(parts.stream().flatMap(part -> part.trees().stream()).toList(), data.classCount()),
                List.copyOf(parts.subList(0, groupCount)));
    }

    /**
     * Linear discriminants. Each group's scatter is summed once, whichever fits it is part of.
     *
     * @param shrinkage added to each standardised feature's variance within classes
     */
    public Learnt<NearestMean> discriminants(double shrinkage) {
        Scaler scaler = Scaler.fit(data.rows());
        LabelledRows scaled = data.map(scaler::apply);
        int[] classes = data.presentClasses();
        int[] sizes = data.classSizes();
        float[][] residuals = new float[data.size()][];
        for (int label : classes) {
            int[] rows = data.indicesOf(label);
            float[] mean = Vectors.mean(scaled.at(rows).rows());
            float weight = (float) Math.sqrt((double) data.size() / classes.length / sizes[label]);
            for (int i : rows) {
                residuals[i] = Vectors.scale(Vectors.addTo(scaled.rows()[i].clone(), -1, mean), weight);
            }
        }
        Map<Integer, RealMatrix> scatters = new TreeMap<>();
        Arrays.stream(groups).distinct().forEach(group -> {
            float[][] rows = IntStream.range(0, data.size())
                    .filter(i -> groups[i] == group)
                    .mapToObj(i -> residuals[i])
                    .toArray(float[][]::new);
            scatters.put(
                    group, Projection.covariance(rows, new float[data.width()]).scalarMultiply(rows.length));
        });
        List<NearestMean> fits = new ArrayList<>();
        for (int group = 0; group <= groupCount; group++) {
            int unseen = group;
            LabelledRows seen = scaled.where(i -> groups[i] != unseen);
            RealMatrix within =
                    MatrixUtils.createRealIdentityMatrix(data.width()).scalarMultiply(shrinkage * seen.size());
            for (Map.Entry<Integer, RealMatrix> scatter : scatters.entrySet()) {
                within = scatter.getKey() == unseen ? within : within.add(scatter.getValue());
            }
            float[][] means = Arrays.stream(classes)
                    .mapToObj(
                            label -> Vectors.mean(seen.at(seen.indicesOf(label)).rows()))
                    .toArray(float[][]::new);
            Projection projection = Projection.discriminants(
                    scaler,
                    Arrays.stream(means).map(float[]::clone).toArray(float[][]::new),
                    within.scalarMultiply(1.0 / seen.size()));
            float[][] projected = Arrays.stream(means)
                    .map(mean ->
                            Vectors.addProduct(new float[projection.weights()[0].length], mean, projection.weights()))
                    .toArray(float[][]::new);
            fits.add(new NearestMean(projection, classes, projected, data.classCount()));
        }
        return new Learnt<>(fits.getLast(), List.copyOf(fits.subList(0, groupCount)));
    }
}
