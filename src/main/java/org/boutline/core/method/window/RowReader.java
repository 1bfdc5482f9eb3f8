package org.boutline.core.method.window;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.Signal;
import org.jspecify.annotations.Nullable;

/** One wearer's rows by window number. For one thread, and quickest when read in order. Rows must not be changed. */
@FunctionalInterface
public interface RowReader {
    /** Windows are computed and cached in blocks of this many. */
    int BLOCK_WINDOWS = 128;

    /** Null where the window has no signal. */
    float @Nullable [] row(long window);

    /** Reads features through the run's cache, so that they are computed once however many folds ask for them. */
    static RowReader of(WindowFeatures features, Wearer wearer, String placement, Workspace workspace) {
        Signal signal = wearer.signal(placement, features.kind()).orElse(null);
        if (signal == null) {
            return _ -> null;
        }
        return new RowReader() {
            private long heldBlock = Long.MIN_VALUE;
            private float[][] held = new float[0][];

            @Override
            public float @Nullable [] row(long window) {
                long block = Math.floorDiv(window, BLOCK_WINDOWS);
                if (block != heldBlock) {
                    workspace.checkCancelled();
                    held = workspace
                            .cache()
                            .get(
                                    List.of(features, wearer.code(), placement, block),
                                    BLOCK_WINDOWS * (24L + Float.BYTES * (long) features.width()),
                                    () -> features.rows(
                                            signal,
                                            new Grid.Range(block * BLOCK_WINDOWS, (block + 1) * BLOCK_WINDOWS)));
                    heldBlock = block;
                }
                return held[Math.floorMod(window, BLOCK_WINDOWS)];
            }
        };
    }

    /** Reads the first of the placements that has the features' kind of signal. */
    static RowReader ofFirst(WindowFeatures features, Wearer wearer, List<String> placements, Workspace workspace) {
        return placements.stream()
                .filter(placement -> wearer.signal(placement, features.kind()).isPresent())
                .findFirst()
                .map(placement -> of(features, wearer, placement, workspace))
                .orElse(_ -> null);
    }

    /** The mean of the rows that the readers have; null where none has one. */
    static RowReader mean(List<RowReader> readers) {
        return window -> {
            float[][] rows = readers.stream()
                    .map(reader -> reader.row(window))
                    .filter(Objects::nonNull)
                    .toArray(float[][]::new);
            return rows.length == 0 ? null : Vectors.mean(rows);
        };
    }

    /** The readers' rows end to end; null where any of them has none. */
    static RowReader joined(List<RowReader> readers) {
        return window -> {
            float[] joined = new float[0];
            for (RowReader reader : readers) {
                float[] row = reader.row(window);
                if (row == null) {
                    return null;
                }
                joined = Vectors.concat(joined, row);
            }
            return joined;
        };
    }

    default RowReader map(UnaryOperator<float[]> change) {
        return window -> {
            float[] row = row(window);
            return row == null ? null : change.apply(row);
        };
    }
}
