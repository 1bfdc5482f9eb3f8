package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.LabelledRows;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.RowReader;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * Takes out of a row what is the wearer's own way of moving, such as a slow tempo or a heavy step. That is how their
 * movement departs from the usual form of whichever activity it is most like, averaged over activities and not over
 * time. So it is found without labels, and a day of walking gives much the same as a lab visit with a little of all.
 *
 * @param usual of the training rows that show movement; null if no activity mostly moves
 * @param means the usual row of each of its classes; null for one that only moves now and then, as in fidgeting
 * @param shares for each column, how much of such a departure carried over to the subjects' labelled movement
 */
record Manner(@Nullable Familiarity usual, List<float @Nullable []> means, float[] shares) {
    private static final int MOST_SAMPLES = 320;
    private static final int ROUNDS = 3;
    private static final int LEAST_CLASS_ROWS = 8;
    private static final double MOST_SHARE = 1.5;

    /** Movement this many times as far from every activity as their own rows are, in squares, is of some other kind. */
    private static final double FARTHEST = 3;

    /** An activity has half its say with this many rows. */
    private static final double HALF_SAY_ROWS = 4;

    /** As many activities' worth of belief that the wearer is like everyone else. */
    private static final double PRIOR_SAY = 1;

    /** Rows of a wearer's movement from all through their recordings. */
    static List<float[]> sample(
            Wearer wearer, String placement, MotionFeatures features, Wearing wearing, Workspace workspace) {
        if (!features.surroundings()) {
            return List.of();
        }
        Grid grid = new Grid(1, Micros.SECOND);
        long bytes = (long) MOST_SAMPLES * Float.BYTES * features.columns().size();
        return workspace.cache().get(List.of(Manner.class, wearer.code(), placement, features, wearing), bytes, () -> {
            long[] windows = Survey.of(wearer, placement, features.rateHz(), workspace)
                    .glimpses()
                    .filter(Glimpse::moving)
                    .mapToLong(glimpse -> Math.floorDiv(glimpse.atUs(), grid.stepUs()))
                    .sorted()
                    .toArray();
            int count = Math.min(MOST_SAMPLES, windows.length);
            RowReader reader =
                    features.reader(Feed.of(wearer, placement, features.gyroscope(), wearing), grid, workspace);
            return IntStream.range(0, count)
                    .mapToObj(i -> reader.row(windows[(int) ((long) i * windows.length / count)]))
                    .filter(Objects::nonNull)
                    .toList();
        });
    }

    /** Learns from each subject's labelled rows and their {@link #sample}. */
    static Manner learn(List<LabelledRows> subjects, List<List<float[]>> samples, List<Column> columns) {
        int classCount = subjects.getFirst().classCount();
        List<LabelledRows> moving = subjects.stream()
                .map(rows -> rows.where(i -> Scales.movement(rows.rows()[i]) == 1))
                .toList();
        LabelledRows all = LabelledRows.concat(classCount, moving);
        int[] sizes = all.classSizes();
        int[] wholeSizes = LabelledRows.concat(classCount, subjects).classSizes();
        LabelledRows kept = all.where(i -> sizes[all.labels()[i]] >= LEAST_CLASS_ROWS);
        int[] classes = kept.presentClasses();
        List<float @Nullable []> means = new ArrayList<>();
        for (int label : classes) {
            means.add(2 * sizes[label] > wholeSizes[label] ? meanOf(kept, label) : null);
        }
        if (means.stream().allMatch(Objects::isNull)) {
            return new Manner(null, List.of(), new float[columns.size()]);
        }
        Manner whole = new Manner(Familiarity.of(kept, columns), means, Vectors.of(columns.size(), _ -> 1));
        float[] products = new float[columns.size()];
        float[] squares = new float[columns.size()];
        for (int subject = 0; subject < moving.size(); subject++) {
            float[] departure = whole.departure(samples.get(subject));
            for (int index = 0; index < classes.length; index++) {
                float[] mean = means.get(index);
                if (mean != null && moving.get(subject).classSizes()[classes[index]] > 0) {
                    float[] own = meanOf(moving.get(subject), classes[index]);
                    for (int j = 0; j < squares.length; j++) {
                        products[j] += departure[j] * (own[j] - mean[j]);
                        squares[j] += departure[j] * departure[j];
                    }
                }
            }
        }
        // Posture is left to Upright, which also serves the time without movement.
        return new Manner(
                whole.usual,
                means,
                Vectors.of(
                        squares.length,
                        j -> columns.get(j).kind() == Column.Kind.POSTURE || squares[j] == 0
                                ? 0
                                : Math.clamp(products[j] / squares[j], 0, MOST_SHARE)));
    }

    /** What to take out of the rows of the wearer whose {@link #sample} this is. */
    float[] departure(List<float[]> sample) {
        float[] departure = new float[shares.length];
        for (int round = 0; usual != null && round < ROUNDS; round++) {
            float[][] sums = new float[means.size()][shares.length];
            int[] counts = new int[means.size()];
            for (float[] row : sample) {
                int nearest = usual.nearest(Vectors.addTo(row.clone(), -1, departure), FARTHEST);
                if (nearest >= 0) {
                    Vectors.addTo(sums[nearest], 1, row);
                    counts[nearest]++;
                }
            }
            departure = new float[shares.length];
            double say = PRIOR_SAY;
            for (int index = 0; index < counts.length; index++) {
                float[] mean = means.get(index);
                if (mean != null) {
                    Vectors.addTo(
                            departure,
                            (float) (1 / (counts[index] + HALF_SAY_ROWS)),
                            Vectors.addTo(sums[index], -counts[index], mean));
                    say += counts[index] / (counts[index] + HALF_SAY_ROWS);
                }
            }
            Vectors.scale(departure, (float) (1 / say));
        }
        float[] whole = departure;
        return Vectors.of(whole.length, j -> whole[j] * shares[j]);
    }

    static float[] without(float[] row, float[] departure) {
        return Vectors.addTo(row.clone(), -Scales.movement(row), departure);
    }

    private static float[] meanOf(LabelledRows rows, int label) {
        return Vectors.mean(rows.at(rows.indicesOf(label)).rows());
    }
}
