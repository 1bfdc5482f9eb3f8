package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.Progress;
import org.boutline.core.method.learn.Forest;
import org.boutline.core.method.learn.Grouped;
import org.boutline.core.method.learn.NearestMean;
import org.boutline.core.method.learn.Vectors;

/**
 * The learners that judge a row of motion features.
 *
 * @param forests one for each {@link View}
 */
record Panel(List<Forest> forests, NearestMean linear, Familiarity familiarity) {
    /** The forests and then the discriminants. */
    static final int JUDGES = View.values().length + 1;

    private static final int TREES = 25;
    private static final double SHRINKAGE = 0.01;

    /** New people vary more than the training windows do, so the discriminants would be far too sure of themselves. */
    private static final double TEMPERATURE = 10;

    /**
     * Trains the judges.
     *
     * @param rows to learn the classes from
     * @param seen the same as they were recorded, which alone say what is familiar
     */
    static Grouped.Learnt<Panel> train(Grouped rows, Grouped seen, List<Column> columns, long seed, Progress progress) {
        Grouped.Learnt<NearestMean> linear = rows.discriminants(SHRINKAGE);
        List<Grouped.Learnt<Forest>> forests = Arrays.stream(View.values())
                .map(view -> rows.forest(
                        IntStream.range(0, columns.size())
                                .filter(i -> view.sees(columns.get(i)))
                                .toArray(),
                        TREES,
                        seed * JUDGES + view.ordinal(),
                        progress.part((view.ordinal() + 1.0) / JUDGES, (view.ordinal() + 2.0) / JUDGES)))
                .toList();
        return new Grouped.Learnt<>(
                new Panel(
                        forests.stream().map(Grouped.Learnt::whole).toList(),
                        linear.whole(),
                        Familiarity.of(seen.data(), columns)),
                IntStream.range(0, rows.groupCount())
                        .mapToObj(group -> new Panel(
                                forests.stream()
                                        .map(forest -> forest.blind().get(group))
                                        .toList(),
                                linear.blind().get(group),
                                Familiarity.of(seen.without(group), columns)))
                        .toList());
    }

    /** Where a row lies along the discriminants. */
    float[] position(float[] row) {
        return linear.projection().apply(row);
    }

    /** By judge and then by class. */
    float[][] evidence(float[] row, float[] position) {
        float[][] evidence = new float[JUDGES][];
        for (int i = 0; i < forests.size(); i++) {
            evidence[i] = Evidence.of(forests.get(i).probabilities(row));
        }
        evidence[JUDGES - 1] = linearEvidence(position);
        return evidence;
    }

    float[] linearEvidence(float[] position) {
        return Evidence.of(linear.probabilitiesAt(position, TEMPERATURE));
    }

    /**
     * How far a row is from the nearest class, as a logarithm. It joins two distances that miss different things: that
     * of {@link Familiarity}, and that along the discriminants, which overlook what merely differs between people.
     */
    float strangeness(float[] row, float[] position) {
        double alongDiscriminants = Arrays.stream(linear.means())
                .mapToDouble(mean -> Vectors.squaredDistance(position, mean))
                .min()
                .orElseThrow();
        return (float) (Math.log1p(familiarity.leastSquaredDistance(row)) + Math.log1p(alongDiscriminants));
    }
}
