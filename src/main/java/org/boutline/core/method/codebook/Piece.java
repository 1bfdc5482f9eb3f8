package org.boutline.core.method.codebook;

import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.method.Form;
import org.boutline.core.method.window.Moments;

/** A few seconds of one placement: {@code length} samples from {@code from} on, of a row that has x, then y, then z. */
record Piece(float[] row, int from, int length) {
    /** The whole pieces of a window, which the improved form centres. */
    static List<Piece> cut(float[] row, int length, Form form) {
        return IntStream.range(0, row.length / 3 / length)
                .mapToObj(i -> new Piece(row, i * length, length))
                .map(piece -> form == Form.IMPROVED ? piece.centred() : piece)
                .toList();
    }

    /** A copy without each axis's mean. */
    Piece centred() {
        float[] values = new float[3 * length];
        for (int axis = 0; axis < 3; axis++) {
            int first = axis * (row.length / 3) + from;
            float mean = (float) Moments.of(row, first, first + length).mean();
            for (int sample = 0; sample < length; sample++) {
                values[axis * length + sample] = row[first + sample] - mean;
            }
        }
        return new Piece(values, 0, length);
    }

    float at(int axis, int sample) {
        return row[axis * (row.length / 3) + from + sample];
    }
}
