package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * Scored time by its distance from the ends of the whole labelled bouts. Where scoring merely stops, as at the edge of
 * a test or a gap in the signal, there is no boundary.
 *
 * @param near a change from one labelled activity to another
 * @param besideUnlabelled near where a label meets unlabelled time, which may or may not hide a change
 */
public record Boundaries(ScoredTime near, ScoredTime besideUnlabelled, ScoredTime far) {
    /** On either side. It is part of what a run stores. */
    public static final int NEAR_SECONDS = 2;

    static final Boundaries NONE = new Boundaries(ScoredTime.NONE, ScoredTime.NONE, ScoredTime.NONE);

    static Boundaries of(List<BoundedBout> bouts, ScoredSpans spans) {
        List<Interval> ends = new ArrayList<>();
        List<Interval> changes = new ArrayList<>();
        for (BoundedBout bout : bouts) {
            Interval start = around(bout.span().startUs());
            Interval end = around(bout.span().endUs());
            ends.addAll(List.of(start, end));
            if (bout.start() == BoundedBout.End.CHANGE) {
                changes.add(start);
            }
            if (bout.end() == BoundedBout.End.CHANGE) {
                changes.add(end);
            }
        }
        return new Boundaries(
                spans.within(changes), spans.within(Intervals.subtract(ends, changes)), spans.outside(ends));
    }

    Boundaries plus(Boundaries other) {
        return new Boundaries(
                near.plus(other.near), besideUnlabelled.plus(other.besideUnlabelled), far.plus(other.far));
    }

    private static Interval around(long atUs) {
        return new Interval(atUs - NEAR_SECONDS * Micros.SECOND, atUs + NEAR_SECONDS * Micros.SECOND);
    }
}
