package org.boutline.core.signal.store;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.time.Interval;

/** A gapless span of the study's timeline, and the recording that supplies it. */
record Stretch(StoredRecording recording, Interval span) {

    /** Consecutive stretches of one recording, which one pass over its chunks can serve. */
    record Run(StoredRecording recording, List<Interval> spans) {}

    /** The parts within {@code span} of stretches that are in time order. */
    @SuppressWarnings("ReferenceEquality") // Comparing recordings by value would compare all their spans.
    static List<Run> runs(List<Stretch> stretches, Interval span) {
        List<Run> runs = new ArrayList<>();
        for (Stretch stretch : stretches) {
            if (stretch.span.overlaps(span)) {
                if (runs.isEmpty() || runs.getLast().recording() != stretch.recording) {
                    runs.add(new Run(stretch.recording, new ArrayList<>()));
                }
                runs.getLast().spans().add(stretch.span.intersect(span));
            }
        }
        return runs;
    }
}
