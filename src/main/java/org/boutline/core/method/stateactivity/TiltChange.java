package org.boutline.core.method.stateactivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.boutline.core.method.Form;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.khan.KhanFeatures;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.AccelerationFeatures;
import org.boutline.core.method.window.Grid;
import org.boutline.core.method.window.Moments;
import org.boutline.core.method.window.RowReader;

/** The mean acceleration of a window's second half minus that of its first, which shows the direction of a transition. */
record TiltChange(Grid grid, double rateHz) implements AccelerationFeatures {
    /** Khan's rows of the placements and then, in the improved form, their changes of tilt. */
    static RowReader appended(KhanFeatures features, Task task, Wearer wearer, Workspace workspace) {
        List<RowReader> parts = new ArrayList<>(List.of(features.reader(wearer, task.accelerometers(), workspace)));
        if (Form.of(task.settings()) == Form.IMPROVED) {
            TiltChange change = new TiltChange(features.grid(), features.rateHz());
            task.accelerometers().forEach(placement -> parts.add(RowReader.of(change, wearer, placement, workspace)));
        }
        return RowReader.joined(parts);
    }

    @Override
    public int width() {
        return 3;
    }

    @Override
    public double marginSeconds() {
        return 0;
    }

    @Override
    public float[][] describe(float[][] axes, int[] starts, int length) {
        int half = length / 2;
        return Arrays.stream(starts)
                .mapToObj(from -> Vectors.of(
                        3,
                        axis -> Moments.of(axes[axis], from + half, from + length)
                                        .mean()
                                - Moments.of(axes[axis], from, from + half).mean()))
                .toArray(float[][]::new);
    }
}
