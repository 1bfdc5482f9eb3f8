package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * Scored time by whether the model marked its signal as unlike anything in training.
 *
 * @param unchecked time without a prediction, or predicted by a model that cannot tell
 */
public record Familiarity(ScoredTime unfamiliar, ScoredTime familiar, ScoredTime unchecked) {
    static final Familiarity NONE = new Familiarity(ScoredTime.NONE, ScoredTime.NONE, ScoredTime.NONE);

    static Familiarity of(List<PredictedBout> bouts, ScoredSpans spans) {
        List<Interval> checked = new ArrayList<>();
        List<Interval> marked = new ArrayList<>();
        for (PredictedBout bout : bouts) {
            if (bout.unfamiliar() != null) {
                checked.add(bout.span());
                marked.addAll(bout.unfamiliar());
            }
        }
        return new Familiarity(
                spans.within(marked), spans.within(Intervals.subtract(checked, marked)), spans.outside(checked));
    }

    Familiarity plus(Familiarity other) {
        return new Familiarity(
                unfamiliar.plus(other.unfamiliar), familiar.plus(other.familiar), unchecked.plus(other.unchecked));
    }

    /** The marked share of all scored time. Undefined, and not zero, if no time was checked. */
    public OptionalDouble unfamiliarShare() {
        double checkedSeconds = unfamiliar.seconds() + familiar.seconds();
        return checkedSeconds > 0
                ? OptionalDouble.of(unfamiliar.seconds() / (checkedSeconds + unchecked.seconds()))
                : OptionalDouble.empty();
    }
}
