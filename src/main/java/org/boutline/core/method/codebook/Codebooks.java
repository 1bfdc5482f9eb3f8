package org.boutline.core.method.codebook;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.boutline.core.method.Form;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.RowReader;
import org.jspecify.annotations.Nullable;

/** A window's codewords at every placement, and those of its GPS if there are any. */
record Codebooks(List<MotionCodebook> motion, @Nullable GpsCodebook gps) {
    /** Prepares the filters once, for the readers of any number of wearers. */
    Function<Wearer, RowReader> readers(Task task, Workspace workspace) {
        List<List<KalmanFilter>> filters =
                motion.stream().map(MotionCodebook::filters).toList();
        Form form = Form.of(task.settings());
        return wearer -> {
            List<RowReader> parts = new ArrayList<>();
            for (int i = 0; i < motion.size(); i++) {
                parts.add(motion.get(i).histograms(filters.get(i), form, wearer, workspace));
            }
            if (gps != null) {
                parts.add(gps.codewords(form, wearer, task.placements(), workspace));
            }
            return RowReader.joined(parts);
        };
    }
}
