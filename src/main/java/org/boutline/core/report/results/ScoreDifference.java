package org.boutline.core.report.results;

import java.util.HashSet;
import java.util.Set;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Measure;

/** One result minus another, on the subjects that both were tested on. Undefined if their classes differ. */
public record ScoreDifference(int subjects, Estimate macroF1, Estimate accuracy) {
    /** With fewer subjects, resampling has too little to draw from for its interval to settle anything. */
    public static final int FEWEST_SUBJECTS = 5;

    public static ScoreDifference of(NamedResult first, NamedResult second) {
        if (!Set.copyOf(first.classes()).equals(Set.copyOf(second.classes()))) {
            return new ScoreDifference(0, Estimate.UNDEFINED, Estimate.UNDEFINED);
        }
        Set<String> shared = new HashSet<>(first.codes());
        shared.retainAll(second.codes());
        Bootstrap ahead = bootstrap(first, shared);
        Bootstrap behind = bootstrap(second, shared);
        return new ScoreDifference(
                shared.size(), ahead.minus(behind, Measure.MACRO_F1), ahead.minus(behind, Measure.ACCURACY));
    }

    public boolean isDefined() {
        return !Double.isNaN(macroF1.value());
    }

    /** What the interval of the difference in macro-F1 allows one to say. */
    public String verdict() {
        if (!isDefined()) {
            return "not comparable";
        }
        if (subjects < FEWEST_SUBJECTS) {
            return "too few subjects to trust the interval";
        }
        return macroF1.excludesZero() ? "beyond the uncertainty" : "within the uncertainty";
    }

    private static Bootstrap bootstrap(NamedResult candidate, Set<String> codes) {
        return codes.size() == candidate.subjects().size()
                ? candidate.bootstrap()
                : new Bootstrap(candidate.subjects().stream()
                        .filter(subject -> codes.contains(subject.subject()))
                        .map(SubjectScore::confusion)
                        .toList());
    }
}
