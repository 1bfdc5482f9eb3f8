package org.boutline.core.report;

import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bouts;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.EventErrors;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * All that a report needs of one subject, without the bouts.
 *
 * @param beforeSmoothing null for a method that does not smooth
 * @param events one for each class
 * @param breakdown null in scores that were made without one
 */
public record SubjectScore(
        String subject,
        Confusion confusion,
        @Nullable Confusion beforeSmoothing,
        List<EventErrors> events,
        @Nullable Breakdown breakdown) {
    public SubjectScore(
            String subject, Confusion confusion, @Nullable Confusion beforeSmoothing, List<EventErrors> events) {
        this(subject, confusion, beforeSmoothing, events, null);
    }

    public static SubjectScore of(SubjectResult result, List<String> classes) {
        Map<String, List<Interval>> truth = Bouts.byActivity(result.truth());
        Map<String, List<Interval>> predicted = Bouts.byActivity(
                result.bouts().stream().map(PredictedBout::bout).toList());
        List<Interval> scored = Bouts.spans(result.truth());
        return new SubjectScore(
                result.subject(),
                result.confusion(),
                result.beforeSmoothing(),
                classes.stream()
                        .map(name -> EventErrors.of(
                                truth.getOrDefault(name, List.of()), predicted.getOrDefault(name, List.of()), scored))
                        .toList(),
                Breakdown.of(result));
    }
}
