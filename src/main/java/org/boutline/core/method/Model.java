package org.boutline.core.method;

import java.util.List;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.time.Interval;

/** What a method learnt: an immutable record of plain data, safe for many threads. */
public interface Model {
    /**
     * Predicts within each span as if it were a recording of its own, streaming the signal.
     *
     * @param task the task that the model was trained for
     * @param spans in time order and not overlapping
     */
    Prediction predict(Task task, Wearer wearer, List<Interval> spans, Workspace workspace);

    /** What it had to assume or correct in a wearer's signals within the spans: sentences without a full stop. */
    default List<String> remarks(Task task, Wearer wearer, List<Interval> spans, Workspace workspace) {
        return List.of();
    }

    /** The first version of the model file that can hold it. */
    default int formatVersion(Task task) {
        return 1;
    }

    /** Shows why the model answers as it does at one instant of {@code span}; empty if it cannot say. */
    default List<Insight> explain(Task task, Wearer wearer, Interval span, long atUs) {
        return List.of();
    }
}
