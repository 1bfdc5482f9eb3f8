package org.boutline.core.report.stats;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.evaluation.SubjectResult;

/** The same scored time divided in four ways, each of which shows where a model can be trusted. */
public record Breakdown(Reliability reliability, Familiarity familiarity, BoutLengths lengths, Boundaries boundaries) {
    public static final Breakdown NONE =
            new Breakdown(Reliability.NONE, Familiarity.NONE, BoutLengths.NONE, Boundaries.NONE);

    public static Breakdown of(SubjectResult subject) {
        ScoredSpans spans = ScoredSpans.of(subject);
        // The truth lies within the whole bouts; adding it ensures that no scored time goes uncounted.
        List<BoundedBout> bouts = BoundedBout.of(Stream.concat(subject.wholeBouts().stream(), subject.truth().stream())
                .toList());
        return new Breakdown(
                Reliability.of(subject.bouts(), spans),
                Familiarity.of(subject.bouts(), spans),
                BoutLengths.of(bouts, subject.truth(), spans),
                Boundaries.of(bouts, spans));
    }

    public Breakdown plus(Breakdown other) {
        return new Breakdown(
                reliability.plus(other.reliability),
                familiarity.plus(other.familiarity),
                lengths.plus(other.lengths),
                boundaries.plus(other.boundaries));
    }
}
