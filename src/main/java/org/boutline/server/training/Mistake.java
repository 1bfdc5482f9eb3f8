package org.boutline.server.training;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Scored time that was predicted wrongly, or not at all. */
public record Mistake(Interval span, String activity) {
    /** Longest first. */
    public static List<Mistake> of(RunResults.Timeline timeline) {
        Map<String, List<Interval>> predicted = Bouts.byActivity(
                timeline.predicted().stream().map(PredictedBout::bout).toList());
        return Bouts.byActivity(timeline.truth()).entrySet().stream()
                .flatMap(truth ->
                        Intervals.subtract(truth.getValue(), predicted.getOrDefault(truth.getKey(), List.of())).stream()
                                .map(span -> new Mistake(span, truth.getKey())))
                .sorted(Comparator.comparingLong(mistake -> -mistake.span().lengthUs()))
                .toList();
    }
}
