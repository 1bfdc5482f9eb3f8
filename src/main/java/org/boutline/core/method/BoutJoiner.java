package org.boutline.core.method;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Joins consecutive pieces of one activity into a bout, whose confidence is their mean over time. */
public final class BoutJoiner {
    private final List<PredictedBout> bouts = new ArrayList<>();
    private String activity = "";
    private long startUs;
    private long endUs;
    private double confidenceUs;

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

    public List<PredictedBout> finish() {
        close();
        return List.copyOf(bouts);
    }

    public static List<PredictedBout> join(Stream<PredictedBout> pieces) {
        BoutJoiner joiner = new BoutJoiner();
        pieces.forEachOrdered(
                piece -> joiner.add(piece.startUs(), piece.endUs(), piece.activity(), piece.confidence()));
        return joiner.finish();
    }

    private void close() {
        if (endUs > startUs) {
            double confidence = Math.rint(1000 * confidenceUs / (double) (endUs - startUs)) / 1000;
            bouts.add(new PredictedBout(startUs, endUs, activity, confidence));
        }
        startUs = endUs;
        confidenceUs = 0;
    }
}
