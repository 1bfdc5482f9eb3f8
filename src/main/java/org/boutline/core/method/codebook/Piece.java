package org.boutline.core.method.codebook;

import java.util.List;
import java.util.stream.IntStream;

/** A few seconds of one placement: {@code length} samples from {@code from} on, of a row that has x, then y, then z. */
record Piece(float[] row, int from, int length) {
    /** The whole pieces of a window. */
    static List<Piece> cut(float[] row, int length) {
        return IntStream.range(0, row.length / 3 / length)
                .mapToObj(i -> new Piece(row, i * length, length))
                .toList();
    }

    float at(int axis, int sample) {
        return row[axis * (row.length / 3) + from + sample];
    }
}
