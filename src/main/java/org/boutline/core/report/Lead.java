package org.boutline.core.report;

import java.util.HashSet;
import java.util.Set;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Measure;

/** One result minus another, on the subjects that both were tested on. Undefined if their classes differ. */
record Lead(int subjects, Estimate macroF1, Estimate accuracy) {
    /** With fewer subjects, resampling has too little to draw from for its interval to settle anything. */
    static final int FEWEST_SUBJECTS = 5;

    static Lead of(Candidate first, Candidate second) {
        if (!Set.copyOf(first.classes()).equals(Set.copyOf(second.classes()))) {
            return new Lead(0, Estimate.UNDEFINED, Estimate.UNDEFINED);
        }
        Set<String> shared = new HashSet<>(first.codes());
        shared.retainAll(second.codes());
        Bootstrap ahead = bootstrap(first, shared);
        Bootstrap behind = bootstrap(second, shared);
        return new Lead(shared.size(), ahead.minus(behind, Measure.MACRO_F1), ahead.minus(behind, Measure.ACCURACY));
    }

    boolean isDefined() {
        return !Double.isNaN(macroF1.value());
    }

    /** What the interval of the difference in macro-F1 allows one to say. */
    String verdict() {
        if (!isDefined()) {
            return "not comparable";
        }
        if (subjects < FEWEST_SUBJECTS) {
            return "too few subjects to trust the interval";
        }
        return macroF1.excludesZero() ? "beyond the uncertainty" : "within the uncertainty";
    }

    private static Bootstrap bootstrap(Candidate candidate, Set<String> codes) {
        return codes.size() == candidate.subjects().size()
                ? candidate.bootstrap()
                : new Bootstrap(candidate.subjects().stream()
                        .filter(subject -> codes.contains(subject.subject()))
                        .map(SubjectScore::confusion)
                        .toList());
    }
}
