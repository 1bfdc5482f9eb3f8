package org.boutline.core.method.khan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.boutline.core.method.Training;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Network;
import org.boutline.core.method.learn.NetworkGrower;
import org.boutline.core.method.learn.Projection;
import org.boutline.core.method.learn.RadialBasis;
import org.boutline.core.method.learn.Vectors;
import org.jspecify.annotations.Nullable;

/** One step of Khan's systems: some columns of a row, perhaps through a kernel and a projection, into a network. */
public record Recogniser(
        int[] columns,
        @Nullable RadialBasis kernel,
        @Nullable Projection projection,
        Network network) {
    /** The training budget of each of Khan's systems. */
    public static final int MOST_WINDOWS = 8000;

    private static final double SHRINKAGE = 0.001;
    private static final double KEPT_VARIANCE = 0.95;
    private static final int SHOWN_POINTS = 900;

    public static Recogniser plain(LabelledRows data, int[] columns, Training training) {
        return train(data, columns, null, null, training);
    }

    public static Recogniser discriminant(LabelledRows data, int[] columns, Training training) {
        return train(data, columns, null, Projection.discriminants(data.columns(columns), SHRINKAGE), training);
    }

    public static Recogniser principal(LabelledRows data, int[] columns, Training training) {
        return train(
                data, columns, null, Projection.principalComponents(data.columns(columns), KEPT_VARIANCE), training);
    }

    /** Kernel discriminant analysis, as linear discriminants of the kernel's values at landmarks (Nyström's way). */
    public static Recogniser kernelDiscriminant(
            LabelledRows data, int[] columns, int landmarks, double width, Training training) {
        RadialBasis kernel = RadialBasis.around(data.columns(columns), landmarks, width);
        return train(
                data,
                columns,
                kernel,
                Projection.discriminants(data.columns(columns).map(kernel::apply), SHRINKAGE),
                training);
    }

    public float[] probabilities(float[] row) {
        return network.probabilities(project(row, columns, kernel, projection));
    }

    /** The training windows along the first two axes; with only one axis, each class has a line of its own. */
    public Insight scatter(String title, LabelledRows data, List<String> classes) {
        int[] present = data.presentClasses();
        LabelledRows shown = data.thinned(Math.max(1, SHOWN_POINTS / present.length))
                .map(row -> project(row, columns, kernel, projection));
        boolean flat = shown.width() < 2;
        List<Insight.Series> series = Arrays.stream(present)
                .mapToObj(label -> {
                    LabelledRows own = shown.at(shown.indicesOf(label));
                    return new Insight.Series(
                            classes.get(label),
                            own.column(0),
                            flat ? Vectors.of(own.size(), _ -> label) : own.column(1),
                            false);
                })
                .toList();
        return new Insight.Scatter(
                title,
                "Training windows after the projection. Activities that overlap here are hard to tell apart. The network behind it has %s hidden units."
                        .formatted(
                                network.topology().isEmpty()
                                        ? "no"
                                        : network.topology().stream()
                                                .map(String::valueOf)
                                                .collect(Collectors.joining(" and "))),
                "First axis",
                flat ? "Activity" : "Second axis",
                series);
    }

    private static Recogniser train(
            LabelledRows data,
            int[] columns,
            @Nullable RadialBasis kernel,
            @Nullable Projection projection,
            Training training) {
        return new Recogniser(
                columns,
                kernel,
                projection,
                NetworkGrower.grow(
                        data.map(row -> project(row, columns, kernel, projection)),
                        training.task().seed(),
                        training.workspace().progress()));
    }

    private static float[] project(
            float[] row, int[] columns, @Nullable RadialBasis kernel, @Nullable Projection projection) {
        float[] selected = Vectors.select(row, columns);
        float[] mapped = kernel == null ? selected : kernel.apply(selected);
        return projection == null ? mapped : projection.apply(mapped);
    }
}
