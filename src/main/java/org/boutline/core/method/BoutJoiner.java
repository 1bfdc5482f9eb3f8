package org.boutline.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/** Joins consecutive pieces of one activity into a bout, whose confidence is their mean over time. */
public final class BoutJoiner {
    private final List<PredictedBout> bouts = new ArrayList<>();
    private String activity = "";
    private long startUs;
    private long endUs;
    private double confidenceUs;
    private @Nullable List<Interval> unfamiliar;

    /** Pieces must come in time order. */
    public void add(long fromUs, long toUs, String name, double confidence) {
        if (fromUs != endUs || !name.equals(activity)) {
            close();
            activity = name;
            startUs = fromUs;
        }
        endUs = toUs;
        confidenceUs += confidence * (double) (toUs - fromUs);
    }

    /** Says which time of the piece that was added last is unfamiliar. A bout that is never told cannot tell. */
    public void mark(List<Interval> parts) {
        if (unfamiliar == null) {
            unfamiliar = new ArrayList<>();
        }
        unfamiliar.addAll(parts);
    }

    public List<PredictedBout> finish() {
        close();
        return List.copyOf(bouts);
    }

    public static List<PredictedBout> join(Stream<PredictedBout> pieces) {
        BoutJoiner joiner = new BoutJoiner();
        pieces.forEachOrdered(piece -> {
            joiner.add(piece.startUs(), piece.endUs(), piece.activity(), piece.confidence());
            if (piece.unfamiliar() != null) {
                joiner.mark(piece.unfamiliar());
            }
        });
        return joiner.finish();
    }

    private void close() {
        if (endUs > startUs) {
            double confidence = Math.rint(1000 * confidenceUs / (double) (endUs - startUs)) / 1000;
            bouts.add(new PredictedBout(
                    startUs,
                    endUs,
                    activity,
                    confidence,
                    unfamiliar == null ? null : List.copyOf(Intervals.union(unfamiliar))));
        }
        unfamiliar = null;
        startUs = endUs;
        confidenceUs = 0;
    }
}
