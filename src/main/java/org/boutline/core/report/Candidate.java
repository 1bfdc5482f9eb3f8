package org.boutline.core.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Measure;
import org.jspecify.annotations.Nullable;

/** One result within its report: named, with its subjects in the order of their codes, and resampled on demand. */
final class Candidate {
    /** The best first, and undefined last. */
    static final Comparator<Candidate> RANKING = Comparator.comparingDouble(
                    (Candidate one) -> Double.isNaN(one.macroF1) ? 1 : -one.macroF1)
            .thenComparingInt(Candidate::index);

    private final int index;
    private final ScoredResult scored;
    private final Approach approach;
    private final String placement;
    private final Confusion pooled;
    private final double macroF1;
    private @Nullable Bootstrap bootstrap;

    Candidate(int index, ScoredResult scored, Approach approach, String placement) {
        this.index = index;
        this.scored = new ScoredResult(
                scored.result(),
                scored.subjects().stream()
                        .sorted(Comparator.comparing(SubjectScore::subject, Candidate::byCode))
                        .toList());
        this.approach = approach;
        this.placement = placement;
        pooled = this.scored.pooled();
        macroF1 = pooled.scores().macroF1().orElse(Double.NaN);
    }

    int index() {
        return index;
    }

    Result result() {
        return scored.result();
    }

    Recipe recipe() {
        return new Recipe(result());
    }

    List<String> classes() {
        return result().classes();
    }

    /** The indexes of the classes that have labelled time. */
    List<Integer> labelledClasses() {
        return IntStream.range(0, classes().size())
                .filter(label -> pooled.labelledSeconds(label) > 0)
                .boxed()
                .toList();
    }

    List<SubjectScore> subjects() {
        return scored.subjects();
    }

    List<Confusion> confusions() {
        return subjects().stream().map(SubjectScore::confusion).toList();
    }

    Approach approach() {
        return approach;
    }

    String placement() {
        return placement;
    }

    String name() {
        return approach.name() + ", " + placement;
    }

    Confusion pooled() {
        return pooled;
    }

    boolean isScored() {
        return !Double.isNaN(macroF1);
    }

    synchronized Bootstrap bootstrap() {
        if (bootstrap == null) {
            bootstrap = new Bootstrap(confusions());
        }
        return bootstrap;
    }

    Estimate estimate(Measure measure) {
        return bootstrap().estimate(measure);
    }

    /** Puts P2 before P10. */
    private static int byCode(String a, String b) {
        return Comparator.comparing((String code) -> code.replaceFirst("\\d+$", ""))
                .thenComparingInt(String::length)
                .thenComparing(Comparator.naturalOrder())
                .compare(a, b);
    }
}
