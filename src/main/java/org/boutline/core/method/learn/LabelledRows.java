package org.boutline.core.method.learn;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Training rows, and the class of each. Some of the {@code classCount} classes may have no row. */
public record LabelledRows(float[][] rows, int[] labels, int classCount) {
    public static LabelledRows concat(int classCount, List<LabelledRows> parts) {
        return new LabelledRows(
                parts.stream().flatMap(part -> Arrays.stream(part.rows)).toArray(float[][]::new),
                parts.stream().flatMapToInt(part -> Arrays.stream(part.labels)).toArray(),
                classCount);
    }

    public int size() {
        return rows.length;
    }

    public int width() {
        return rows[0].length;
    }

    public int[] classSizes() {
        int[] sizes = new int[classCount];
        for (int label : labels) {
            sizes[label]++;
        }
        return sizes;
    }

    /** The classes that have a row. */
    public int[] presentClasses() {
        return Arrays.stream(labels).distinct().sorted().toArray();
    }

    public int[] indicesOf(int label) {
        return IntStream.range(0, size()).filter(i -> labels[i] == label).toArray();
    }

    public float[] column(int feature) {
        return Vectors.of(size(), i -> rows[i][feature]);
    }

    public LabelledRows map(UnaryOperator<float[]> change) {
        return new LabelledRows(Arrays.stream(rows).map(change).toArray(float[][]::new), labels, classCount);
    }

    public LabelledRows columns(int[] features) {
        return map(row -> Vectors.select(row, features));
    }

    /** The rows whose index passes the test. */
    public LabelledRows where(IntPredicate kept) {
        return at(IntStream.range(0, size()).filter(kept).toArray());
    }

    public LabelledRows at(int[] indices) {
        return new LabelledRows(
                Arrays.stream(indices).mapToObj(i -> rows[i]).toArray(float[][]::new),
                Arrays.stream(indices).map(i -> labels[i]).toArray(),
                classCount);
    }

    /** At most this many rows of each class, evenly spaced. */
    public LabelledRows thinned(int mostPerClass) {
        return at(Arrays.stream(presentClasses())
                .flatMap(label -> {
                    int[] all = indicesOf(label);
                    int count = Math.min(all.length, mostPerClass);
                    return IntStream.range(0, count).map(i -> all[(int) ((long) i * all.length / count)]);
                })
                .sorted()
                .toArray());
    }

    public record Split(LabelledRows fitting, LabelledRows validation) {}

    /** Sets the last quarter of each class aside. Rows come subject by subject, so these are mostly of other people. */
    public Split split() {
        int[] sizes = classSizes();
        int[] seen = new int[classCount];
        boolean[] aside = new boolean[size()];
        for (int i = 0; i < size(); i++) {
            aside[i] = seen[labels[i]]++ >= sizes[labels[i]] - sizes[labels[i]] / 4;
        }
        return new Split(where(i -> !aside[i]), where(i -> aside[i]));
    }
}
