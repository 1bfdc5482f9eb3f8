package org.boutline.core.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Micros;

/**
 * Labelled time by what it was taken for.
 *
 * @param seconds a row for each labelled class; a column for each predicted class, and a last one for no prediction
 */
public record Confusion(double[][] seconds) {
    public static Confusion empty(int classCount) {
        return new Confusion(new double[classCount][classCount + 1]);
    }

    /** Both lists are in time order, and neither overlaps itself. */
    public static Confusion of(List<String> classes, List<Bout> truth, List<Bout> predicted) {
        long[][] micros = new long[classes.size()][classes.size() + 1];
        int first = 0;
        for (Bout bout : truth) {
            long[] row = micros[classes.indexOf(bout.activity())];
            row[classes.size()] += bout.span().lengthUs();
            while (first < predicted.size() && predicted.get(first).endUs() <= bout.startUs()) {
                first++;
            }
            for (int i = first; i < predicted.size() && predicted.get(i).startUs() < bout.endUs(); i++) {
                long sharedUs = predicted.get(i).span().intersect(bout.span()).lengthUs();
                row[classes.indexOf(predicted.get(i).activity())] += sharedUs;
                row[classes.size()] -= sharedUs;
            }
        }
        return new Confusion(Arrays.stream(micros)
                .map(row -> Arrays.stream(row).mapToDouble(Micros::toSeconds).toArray())
                .toArray(double[][]::new));
    }

    public int classCount() {
        return seconds.length;
    }

    public Confusion plus(Confusion other) {
        return plus(other, 1);
    }

    Confusion plus(Confusion other, double weight) {
        Confusion sum = empty(classCount());
        for (int row = 0; row < classCount(); row++) {
            for (int column = 0; column <= classCount(); column++) {
                sum.seconds[row][column] = seconds[row][column] + weight * other.seconds[row][column];
            }
        }
        return sum;
    }

    /** The matrix of merged categories, given the category of each class, counted from 0. */
    public Confusion merged(int[] categoryOfClass) {
        int count = Arrays.stream(categoryOfClass).max().orElse(-1) + 1;
        Confusion merged = empty(count);
        for (int row = 0; row < classCount(); row++) {
            for (int column = 0; column <= classCount(); column++) {
                merged.seconds[categoryOfClass[row]][column == classCount() ? count : categoryOfClass[column]] +=
                        seconds[row][column];
            }
        }
        return merged;
    }

    public double labelledSeconds(int label) {
        return Arrays.stream(seconds[label]).sum();
    }

    /** With {@link #classCount()} as the label, the time without a prediction. */
    public double predictedSeconds(int label) {
        return Arrays.stream(seconds).mapToDouble(row -> row[label]).sum();
    }

    public double scoredSeconds() {
        return IntStream.range(0, classCount())
                .mapToDouble(this::labelledSeconds)
                .sum();
    }

    public Scores scores() {
        return new Scores(this);
    }
}
