package org.boutline.core.method.auto.first;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.LongStream;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.RowReader;

/**
 * Sets each window beside the wearer's own typical moving window, which is found without labels. The difference takes
 * out much of how the sensor sits on this person, and of how briskly they move.
 *
 * @param fallback the training wearers' mean reference, for a wearer who hardly moved
 */
record PersonalReference(float[] fallback) {
    /** The spread of the magnitude, in g, in walking and the like. */
    private static final double LEAST_MOVEMENT_G = 0.1;

    private static final double MOST_MOVEMENT_G = 0.5;
    private static final int MOST_BLOCKS = 64;
    private static final int LEAST_WINDOWS = 20;

    /** Rows followed by their difference from the wearer's reference. */
    RowReader reader(MotionFeatures features, Wearer wearer, String placement, Workspace workspace) {
        float[] reference = workspace
                .cache()
                .get(
                        List.of(PersonalReference.class, features, wearer.code(), placement),
                        (long) Float.BYTES * features.width(),
                        () -> {
                            List<float[]> moving = movingRows(features, wearer, placement, workspace);
                            return moving.size() < LEAST_WINDOWS ? fallback : median(moving);
                        });
        return RowReader.of(features, wearer, placement, workspace).map(row -> beside(row, reference));
    }

    private static float[] beside(float[] row, float[] reference) {
        return Vectors.concat(row, Vectors.addTo(row.clone(), -1, reference));
    }

    /** From blocks spread evenly over the recording, so that a week costs no more than an afternoon. */
    private static List<float[]> movingRows(
            MotionFeatures features, Wearer wearer, String placement, Workspace workspace) {
        int size = RowReader.BLOCK_WINDOWS;
        long[] blocks = wearer.coverage(placement).stream()
                .map(features.grid()::inside)
                .flatMapToLong(
                        range -> LongStream.range(Math.floorDiv(range.first(), size), Math.ceilDiv(range.end(), size)))
                .distinct()
                .toArray();
        int count = Math.min(MOST_BLOCKS, blocks.length);
        RowReader reader = RowReader.of(features, wearer, placement, workspace);
        return LongStream.range(0, count)
                .map(i -> blocks[(int) (i * blocks.length / count)])
                .flatMap(block -> LongStream.range(block * size, (block + 1) * size))
                .mapToObj(reader::row)
                .filter(Objects::nonNull)
                .filter(row -> MotionFeatures.movementG(row) > LEAST_MOVEMENT_G
                        && MotionFeatures.movementG(row) < MOST_MOVEMENT_G)
                .toList();
    }

    private static float[] median(List<float[]> rows) {
        return Vectors.of(rows.getFirst().length, feature -> {
            float[] column = Vectors.of(rows.size(), i -> rows.get(i)[feature]);
            Arrays.sort(column);
            return column[column.length / 2];
        });
    }
}
