package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bouts;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** When one subject was scored, and when the prediction was right. Time without a prediction is wrong. */
record ScoredSpans(List<Interval> scored, List<Interval> correct) {
    static ScoredSpans of(SubjectResult subject) {
        Map<String, List<Interval>> predicted = Bouts.byActivity(
                subject.bouts().stream().map(PredictedBout::bout).toList());
        List<Interval> correct = new ArrayList<>();
        Bouts.byActivity(subject.truth())
                .forEach((activity, spans) ->
                        correct.addAll(Intervals.intersect(spans, predicted.getOrDefault(activity, List.of()))));
        return new ScoredSpans(Bouts.spans(subject.truth()), Intervals.union(correct));
    }

    ScoredTime within(Interval span) {
        return time(Intervals.within(scored, span), Intervals.within(correct, span));
    }

    ScoredTime within(Collection<Interval> spans) {
        return time(Intervals.intersect(scored, spans), Intervals.intersect(correct, spans));
    }

    ScoredTime outside(Collection<Interval> spans) {
        return time(Intervals.subtract(scored, spans), Intervals.subtract(correct, spans));
    }

    private static ScoredTime time(List<Interval> scored, List<Interval> correct) {
        return new ScoredTime(
                Micros.toSeconds(Intervals.totalUs(scored)), Micros.toSeconds(Intervals.totalUs(correct)));
    }
}
