package org.boutline.core.method;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of time that a model takes for one activity.
 *
 * @param confidence from 0 to 1: the model's mean belief in the activity over the bout
 * @param unfamiliar the parts of the bout whose signal is unlike anything in training, in order and not touching; null
 *     if the model cannot tell, which is not the same as none
 */
public record PredictedBout(
        long startUs,
        long endUs,
        String activity,
        double confidence,
        @Nullable List<Interval> unfamiliar) {

    /** For a model that cannot tell what is unfamiliar. */
    public PredictedBout(long startUs, long endUs, String activity, double confidence) {
        this(startUs, endUs, activity, confidence, null);
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }

    public Bout bout() {
        return new Bout(startUs, endUs, activity);
    }

    /** The part of this bout within a span that overlaps it. */
    public PredictedBout within(Interval span) {
        Interval part = span().intersect(span);
        return new PredictedBout(
                part.startUs(),
                part.endUs(),
                activity,
                confidence,
                unfamiliar == null ? null : Intervals.within(unfamiliar, part));
    }
}
