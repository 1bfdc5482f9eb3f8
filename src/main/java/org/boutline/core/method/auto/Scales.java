package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.boutline.core.method.window.RowWriter;

/** Posture and intensity around an instant, before it and after it, over spans from a quarter of a second to four. */
final class Scales {
    private static final double[] SECONDS = {0.25, 0.5, 1, 2, 4};
    private static final int VARIANCE = Triad.CHANNELS;

    private static final float STILL = Levels.ofSize(0.03f);
    private static final float MOVING = Levels.ofSize(0.08f);

    /** The intensity of the two seconds around, which is the last measure of that span. */
    private static final int MOVEMENT_COLUMN = columns(true).lastIndexOf(new Column(Column.Kind.AROUND, 1, true));

    private final double rateHz;
    private final float[] around = new float[2 * Triad.CHANNELS];
    private final float[][] sides = new float[2][2 * Triad.CHANNELS];

    Scales(double rateHz) {
        this.rateHz = rateHz;
    }

    /** In the order in which {@link #describe} writes them. */
    static List<Column> columns(boolean acceleration) {
        Column.Kind mean = acceleration ? Column.Kind.POSTURE : Column.Kind.AROUND;
        List<Column> columns = new ArrayList<>();
        for (double seconds : SECONDS) {
            columns.addAll(Collections.nCopies(3, new Column(mean, seconds / 2, false)));
            columns.addAll(Collections.nCopies(3, new Column(Column.Kind.AROUND, seconds / 2, false)));
            columns.addAll(Collections.nCopies(6, new Column(Column.Kind.AROUND, seconds / 2, true)));
            for (int side = 0; side < 2; side++) {
                columns.addAll(Collections.nCopies(3, new Column(Column.Kind.BESIDE, 1.5 * seconds, false)));
                columns.addAll(Collections.nCopies(
                        seconds < 1 ? 0 : 3,
                        new Column(acceleration ? mean : Column.Kind.BESIDE, 1.5 * seconds, false)));
                columns.addAll(Collections.nCopies(5, new Column(Column.Kind.BESIDE, 1.5 * seconds, true)));
            }
            columns.addAll(Collections.nCopies(3, new Column(Column.Kind.BESIDE, 1.5 * seconds, false)));
            columns.addAll(Collections.nCopies(2, new Column(Column.Kind.BESIDE, 1.5 * seconds, true)));
        }
        return columns;
    }

    /** From 0 for a row whose two seconds are still to 1 for one with plain movement. */
    static float movement(float[] row) {
        return Math.clamp((row[MOVEMENT_COLUMN] - STILL) / (MOVING - STILL), 0, 1);
    }

    static double reachSeconds() {
        return 1.5 * SECONDS[SECONDS.length - 1];
    }

    void describe(Triad triad, int centre, RowWriter row) {
        for (double seconds : SECONDS) {
            int length = Math.max(2, (int) Math.round(seconds * rateHz));
            int from = centre - length / 2;
            triad.summarise(from, from + length, around);
            triad.summarise(from - length, from, sides[0]);
            triad.summarise(from + length, from + 2 * length, sides[1]);
            addAxes(row, around);
            for (int axis = 0; axis < 3; axis++) {
                row.add(Levels.ofVariance(around[VARIANCE + axis]));
            }
            row.add(around[Triad.MAGNITUDE]);
            row.add(Math.abs(around[Triad.VERTICAL]));
            row.add(Levels.ofSize(around[Triad.HORIZONTAL]));
            row.add(Levels.ofSize(around[Triad.JERK]));
            row.add(Levels.ofVariance(around[VARIANCE + Triad.MAGNITUDE]));
            row.add(intensity(around));
            for (float[] side : sides) {
                float change = addChange(row, around, side);
                if (seconds >= 1) {
                    addAxes(row, side);
                }
                row.add(change);
                row.add(intensity(side));
                row.add(Levels.ofSize(side[Triad.JERK]));
                row.add(side[Triad.MAGNITUDE] - around[Triad.MAGNITUDE]);
                row.add(Math.abs(side[Triad.VERTICAL]) - Math.abs(around[Triad.VERTICAL]));
            }
            row.add(addChange(row, sides[0], sides[1]));
            row.add(intensity(sides[1]) - intensity(sides[0]));
        }
    }

    private static void addAxes(RowWriter row, float[] span) {
        for (int axis = 0; axis < 3; axis++) {
            row.add(span[axis]);
        }
    }

    /** Adds how each axis's mean changed, and returns the level of the whole change. */
    private static float addChange(RowWriter row, float[] from, float[] to) {
        float squares = 0;
        for (int axis = 0; axis < 3; axis++) {
            row.add(to[axis] - from[axis]);
            squares += (to[axis] - from[axis]) * (to[axis] - from[axis]);
        }
        return Levels.ofVariance(squares);
    }

    private static float intensity(float[] span) {
        return Levels.ofVariance(span[VARIANCE] + span[VARIANCE + 1] + span[VARIANCE + 2]);
    }
}
