package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.method.Example;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.RowReader;
import org.jspecify.annotations.Nullable;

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
    private static final int PARTS = 4;
    private static final int LEAST_WINDOWS = 5 * PARTS;

    private static final int LEAST_SUBJECTS = 3;
    private static final double LEAST_SHARE_OF_CLASSES = 0.75;

    /**
     * Null unless several training subjects each did most of the activities. Otherwise a reference would tell which
     * activities a subject did and not how, and a model would learn to recognise the subject.
     */
    static @Nullable PersonalReference fit(Training training, MotionFeatures features, String placement) {
        List<Example> examples = training.examples();
        long classes = examples.stream()
                .flatMap(example -> example.bouts().stream())
                .map(Bout::activity)
                .distinct()
                .count();
        double done = examples.stream()
                .mapToLong(example ->
                        example.bouts().stream().map(Bout::activity).distinct().count())
                .average()
                .orElse(0);
        if (examples.size() < LEAST_SUBJECTS || done < LEAST_SHARE_OF_CLASSES * (double) classes) {
            return null;
        }
        float[][] found = Parallel.map(
                        examples, example -> references(features, example.wearer(), placement, training.workspace()))
                .stream()
                .filter(references -> !references.isEmpty())
                .map(List::getFirst)
                .toArray(float[][]::new);
        return found.length < LEAST_SUBJECTS ? null : new PersonalReference(Vectors.mean(found));
    }

    /** Rows followed by their difference from the wearer's reference. */
    RowReader reader(MotionFeatures features, Wearer wearer, String placement, Workspace workspace) {
        List<float[]> references = references(features, wearer, placement, workspace);
        float[] reference = references.isEmpty() ? fallback : references.getFirst();
        return RowReader.of(features, wearer, placement, workspace).map(row -> beside(row, reference));
    }

    /** Half the rows get the reference of only a part of the recording, so a model learns how far to trust one. */
    RowReader trainingReader(MotionFeatures features, Wearer wearer, String placement, Workspace workspace) {
        List<float[]> references = references(features, wearer, placement, workspace);
        RowReader reader = RowReader.of(features, wearer, placement, workspace);
        return window -> {
            float[] row = reader.row(window);
            int drawn = Math.max(0, new SplittableRandom(window).nextInt(1 - PARTS, 1 + PARTS));
            return row == null ? null : beside(row, references.isEmpty() ? fallback : references.get(drawn));
        };
    }

    private static float[] beside(float[] row, float[] reference) {
        return Vectors.concat(row, Vectors.addTo(row.clone(), -1, reference));
    }

    /** The median moving window of the whole recording, then that of each part; none if there are too few. */
    private static List<float[]> references(
            MotionFeatures features, Wearer wearer, String placement, Workspace workspace) {
        return workspace
                .cache()
                .get(
                        List.of(PersonalReference.class, features, wearer.code(), placement),
                        (long) Float.BYTES * (1 + PARTS) * features.width(),
                        () -> {
                            List<float[]> moving = movingRows(features, wearer, placement, workspace);
                            int count = moving.size();
                            return count < LEAST_WINDOWS
                                    ? List.<float[]>of()
                                    : Stream.concat(
                                                    Stream.of(moving),
                                                    IntStream.range(0, PARTS)
                                                            .mapToObj(part -> moving.subList(
                                                                    count * part / PARTS, count * (part + 1) / PARTS)))
                                            .map(PersonalReference::median)
                                            .toList();
                        });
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
