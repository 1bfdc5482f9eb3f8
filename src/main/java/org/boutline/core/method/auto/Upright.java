package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.learn.Vectors;

/**
 * Sets each posture beside the one that the wearer has in walking and the like, which takes out much of how the device
 * sits on this person. Unlike their other movement, that posture hardly depends on which activities they did.
 *
 * @param postures the first column of each posture in a row
 * @param usual the training wearers' median, for a wearer who hardly moved
 */
record Upright(int[] postures, float[] usual) {
    static Upright of(List<Column> columns, List<Wearing> wearings) {
        int[] axes = IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).kind() == Column.Kind.POSTURE)
                .toArray();
        float[][] found = wearings.stream()
                .flatMap(wearing -> wearing.sessions().stream())
                .map(Wearing.Session::upright)
                .filter(upright -> !upright.isEmpty())
                .map(upright -> Vectors.of(3, upright::get))
                .toArray(float[][]::new);
        return new Upright(
                IntStream.range(0, axes.length / 3).map(i -> axes[3 * i]).toArray(),
                found.length == 0 ? new float[3] : Vectors.median(found));
    }

    /** The columns of an extended row. */
    List<Column> extend(List<Column> columns) {
        return Stream.concat(
                        columns.stream(),
                        Arrays.stream(postures)
                                .boxed()
                                .flatMap(first -> IntStream.range(0, 4)
                                        .mapToObj(i -> new Column(
                                                Column.Kind.PERSONAL,
                                                columns.get(first).reachSeconds(),
                                                i == 3))))
                .toList();
    }

    /** The row, and then each posture's difference from the upright one by axis and in all. */
    float[] extend(float[] row, Wearing.Session session) {
        float[] upright = session.upright().isEmpty() ? usual : Vectors.of(3, session.upright()::get);
        float[] extended = Arrays.copyOf(row, row.length + 4 * postures.length);
        int at = row.length;
        for (int first : postures) {
            float squares = 0;
            for (int axis = 0; axis < 3; axis++) {
                float difference = row[first + axis] - upright[axis];
                extended[at++] = difference;
                squares += difference * difference;
            }
            extended[at++] = (float) Math.sqrt(squares);
        }
        return extended;
    }
}
