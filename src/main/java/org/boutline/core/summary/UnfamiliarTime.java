package org.boutline.core.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** The time that a subject's predictions mark as unlike anything in training, to be looked up by day or epoch. */
public final class UnfamiliarTime {
    private final List<Interval> marked;
    private final List<Interval> checked;
    private final List<Interval> unchecked;

    public UnfamiliarTime(List<PredictedBout> bouts) {
        List<Interval> parts = new ArrayList<>();
        List<Interval> told = new ArrayList<>();
        List<Interval> untold = new ArrayList<>();
        for (PredictedBout bout : bouts) {
            if (bout.unfamiliar() == null) {
                untold.add(bout.span());
            } else {
                told.add(bout.span());
                parts.addAll(bout.unfamiliar());
            }
        }
        marked = Intervals.union(parts);
        checked = Intervals.union(told);
        unchecked = Intervals.union(untold);
    }

    /**
     * The marked parts of a span. Undefined if it has no prediction, or any that was not checked, because an amount
     * that is too low would pass for the whole.
     */
    public Optional<List<Interval>> within(Interval span) {
        boolean known = !Intervals.within(checked, span).isEmpty()
                && Intervals.within(unchecked, span).isEmpty();
        return known ? Optional.of(Intervals.within(marked, span)) : Optional.empty();
    }
}
