package org.boutline.core.report.results;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Result;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.report.SubjectScore;
import org.boutline.core.report.stats.Bootstrap;
import org.boutline.core.report.stats.Breakdown;
import org.boutline.core.report.stats.Estimate;
import org.boutline.core.report.stats.Measure;
import org.jspecify.annotations.Nullable;

/** One result within its report: named, with its subjects in the order of their codes, and resampled on demand. */
public final class NamedResult {
    /** The best first, and undefined last. */
    public static final Comparator<NamedResult> RANKING = Comparator.comparingDouble(
                    (NamedResult one) -> Double.isNaN(one.macroF1) ? 1 : -one.macroF1)
            .thenComparingInt(NamedResult::index);

    /** Puts P2 before P10. */
    private static final Comparator<String> BY_CODE = Comparator.comparing(NamedResult::stem)
            .thenComparingInt(String::length)
            .thenComparing(Comparator.naturalOrder());

    private final int index;
    private final ScoredResult scored;
    private final Approach approach;
    private final String placement;
    private final Confusion pooled;
    private final double macroF1;
    private @Nullable Bootstrap bootstrap;

    NamedResult(int index, ScoredResult scored, Approach approach, String placement) {
        this.index = index;
        this.scored = new ScoredResult(
                scored.result(),
                scored.subjects().stream()
                        .sorted(Comparator.comparing(SubjectScore::subject, BY_CODE))
                        .toList());
        this.approach = approach;
        this.placement = placement;
        pooled = this.scored.pooled();
        macroF1 = pooled.scores().macroF1().orElse(Double.NaN);
    }

    public int index() {
        return index;
    }

    public Result result() {
        return scored.result();
    }

    public MethodChoices recipe() {
        return new MethodChoices(result());
    }

    public List<String> classes() {
        return result().classes();
    }

    /** The indexes of the classes that have labelled time. */
    public List<Integer> labelledClasses() {
        return IntStream.range(0, classes().size())
                .filter(label -> pooled.labelledSeconds(label) > 0)
                .boxed()
                .toList();
    }

    public List<SubjectScore> subjects() {
        return scored.subjects();
    }

    public List<Confusion> confusions() {
        return subjects().stream().map(SubjectScore::confusion).toList();
    }

    /** The method's insights, without the events of subjects who have been taken out of the result. */
    public List<Insight> insights() {
        Set<String> codes = codes();
        return result().insights().stream()
                .map(insight ->
                        insight instanceof Insight.Events(String title, String caption, List<Insight.Event> events)
                                ? new Insight.Events(
                                        title,
                                        caption,
                                        events.stream()
                                                .filter(event -> codes.contains(event.subject()))
                                                .toList())
                                : insight)
                .toList();
    }

    public Set<String> codes() {
        return subjects().stream().map(SubjectScore::subject).collect(Collectors.toSet());
    }

    public Approach approach() {
        return approach;
    }

    public String placement() {
        return placement;
    }

    public String name() {
        return approach.name() + " at " + placement;
    }

    public Confusion pooled() {
        return pooled;
    }

    public Optional<Breakdown> breakdown() {
        return scored.breakdown();
    }

    public boolean testedOnLongBoutsOnly() {
        return scored.testedOnLongBoutsOnly();
    }

    /** What the caption of a breakdown must add if it does not sum up to the overall scores; otherwise empty. */
    public String repeatsNote() {
        return result().settings().getOrDefault("repeats", "1").equals("1")
                ? ""
                : " Of the repeated splits, only the first prediction of each instant counts here.";
    }

    public boolean isScored() {
        return !Double.isNaN(macroF1);
    }

    public synchronized Bootstrap bootstrap() {
        if (bootstrap == null) {
            bootstrap = new Bootstrap(confusions());
        }
        return bootstrap;
    }

    public Estimate estimate(Measure measure) {
        return bootstrap().estimate(measure);
    }

    /** A code without the number that it ends in. */
    private static String stem(String code) {
        int end = code.length();
        while (end > 0 && Character.isDigit(code.charAt(end - 1))) {
            end--;
        }
        return code.substring(0, end);
    }
}
