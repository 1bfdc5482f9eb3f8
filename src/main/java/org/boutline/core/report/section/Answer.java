package org.boutline.core.report.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Confusion;
import org.boutline.core.evaluation.Scores;
import org.boutline.core.method.Yardstick;
import org.boutline.core.report.Block;
import org.boutline.core.report.Metric;
import org.boutline.core.report.Words;
import org.boutline.core.report.results.Comparison;
import org.boutline.core.report.results.NamedResult;
import org.boutline.core.report.results.ScoreDifference;
import org.boutline.core.report.stats.Measure;

/** The answer in plain words: what did best, whether its lead is certain, and what it gets wrong. */
record Answer(Comparison comparison, NamedResult best) {
    private static final double GOOD_F1 = 0.8;
    private static final int MOST_FAILURES = 3;
    private static final double NOTABLE_UNFAMILIAR_SHARE = 0.01;

    Block.Prose block() {
        List<String> lines = new ArrayList<>();
        lines.add(scores() + yardstick());
        List<String> leads = leads();
        if (!leads.isEmpty()) {
            lines.add(String.join(" ", leads));
        }
        lines.add(failures());
        best.breakdown()
                .map(breakdown -> breakdown.familiarity().unfamiliarShare().orElse(0))
                .filter(share -> share >= NOTABLE_UNFAMILIAR_SHARE)
                .ifPresent(share ->
                        lines.add("The model marked %s of the tested time as unlike anything that it was trained on."
                                .formatted(Words.percent(share))));
        return new Block.Prose(Block.Prose.Style.ANSWER, heading(), lines);
    }

    private String heading() {
        int count = comparison.ranked().size();
        return count == 1 ? best.name() : "Best of " + count + " results: " + best.name();
    }

    private String scores() {
        String tested = best.recipe()
                .validation()
                .map(validation -> validation.sharesSubjects()
                        ? ", tested on people it had been trained on"
                        : ", tested on people it had never seen")
                .orElse("");
        return "The model got %s of the labelled time right%s (%s from %s). Its macro-F1, which counts each of the %s equally and is 1 at best, was %s."
                .formatted(
                        Words.percent(best.estimate(Measure.ACCURACY).value()), tested,
                        Words.duration(best.pooled().scoredSeconds()),
                                Words.subjects(best.subjects().size()),
                        Words.count(best.labelledClasses().size(), "activity", "activities"),
                                Words.estimate(best.estimate(Measure.MACRO_F1)));
    }

    /** The measure that the run asked for. */
    private String yardstick() {
        return switch (best.recipe().yardstick()) {
            case MACRO_F1 -> "";
            case ACCURACY ->
                " Its accuracy, the measure that this run asked for, was %s."
                        .formatted(Words.estimate(best.estimate(Measure.ACCURACY)));
            case MEAN_RECALL ->
                " Its mean recall, the measure that this run asked for, was %s."
                        .formatted(Words.estimate(best.estimate(Measure.BALANCED_ACCURACY)));
            case DOUBLY_AVERAGED_F1 ->
                " Its doubly averaged F1, the measure that this run asked for, was %s."
                        .formatted(Words.score(
                                Scores.doublyAveragedF1(best.confusions()).orElse(Double.NaN)));
        };
    }

    private List<String> leads() {
        Map<NamedResult, String> rivals = new LinkedHashMap<>();
        if (!isSingle(best)) {
            comparison.best(Answer::isSingle).ifPresent(one -> rivals.put(one, "the best single placement"));
        }
        comparison
                .best(one -> !one.placement().equals(best.placement()))
                .filter(_ -> rivals.isEmpty())
                .ifPresent(one -> rivals.put(one, "the next best placement"));
        comparison
                .best(one -> !one.approach().method().equals(best.approach().method()))
                .ifPresent(one -> rivals.putIfAbsent(one, "the next best method"));
        comparison.best(one -> !one.equals(best)).ifPresent(one -> rivals.putIfAbsent(one, "the runner-up"));
        return rivals.keySet().stream()
                .sorted(NamedResult.RANKING)
                .map(rival -> lead(rival, rivals.getOrDefault(rival, "")))
                .toList();
    }

    private String lead(NamedResult rival, String role) {
        ScoreDifference lead = ScoreDifference.of(best, rival);
        String name = "%s, %s"
                .formatted(
                        role,
                        Words.quoted(
                                rival.approach().equals(best.approach())
                                        ? rival.placement()
                                        : comparison.shortName(rival)));
        if (!lead.isDefined()) {
            return "It cannot be compared with %s, which has other activities or other subjects.".formatted(name);
        }
        String shared = lead.subjects()
                        < Math.max(best.subjects().size(), rival.subjects().size())
                ? " in the " + Words.subjects(lead.subjects()) + " that both have"
                : "";
        return "Its lead%s over %s, is %s%s: %s%s."
                .formatted(
                        best.recipe().yardstick() == Yardstick.MACRO_F1 ? "" : " in macro-F1",
                        name,
                        Words.estimate(lead.macroF1()),
                        shared,
                        lead.verdict(),
                        lead.macroF1().excludesZero() ? "" : ", so the two may be equally good");
    }

    private static boolean isSingle(NamedResult candidate) {
        return candidate.result().placements().size() == 1;
    }

    private String failures() {
        List<Integer> worstFirst = best.labelledClasses().stream()
                .sorted(Comparator.comparingDouble(this::f1))
                .toList();
        List<Integer> failing =
                worstFirst.stream().filter(label -> f1(label) < GOOD_F1).toList();
        if (failing.isEmpty()) {
            int weakest = worstFirst.getFirst();
            return f1(weakest) == 1
                    ? "No activity was ever mistaken for another."
                    : "Every activity reached an F1 of " + GOOD_F1 + ". The weakest: " + failure(weakest);
        }
        return "The F1 stayed below %s for %s%s. %s"
                .formatted(
                        GOOD_F1,
                        Words.count(failing.size(), "activity", "activities"),
                        failing.size() > MOST_FAILURES ? ", and these did worst" : "",
                        failing.stream().limit(MOST_FAILURES).map(this::failure).collect(Collectors.joining(" ")));
    }

    /** Names the larger of the activity's two problems: being missed, or being claimed for something else. */
    private String failure(int label) {
        Confusion pooled = best.pooled();
        double[][] seconds = pooled.seconds();
        String start = "%s (F1 %s)".formatted(Words.quoted(best.classes().get(label)), Words.score(f1(label)));
        if (pooled.predictedSeconds(label) > pooled.labelledSeconds(label)) {
            int source = largestOther(label, seconds.length, row -> seconds[row][label]);
            return "%s was predicted too often: %s of that time was really %s."
                    .formatted(
                            start,
                            Words.percent(seconds[source][label] / pooled.predictedSeconds(label)),
                            Words.quoted(best.classes().get(source)));
        }
        int taken = largestOther(label, seconds.length + 1, column -> seconds[label][column]);
        return "%s %s %s of the time."
                .formatted(
                        start,
                        taken == seconds.length
                                ? "had no prediction"
                                : "was mistaken for "
                                        + Words.quoted(best.classes().get(taken)),
                        Words.percent(seconds[label][taken] / pooled.labelledSeconds(label)));
    }

    private static int largestOther(int label, int count, IntToDoubleFunction seconds) {
        return IntStream.range(0, count)
                .filter(other -> other != label)
                .boxed()
                .max(Comparator.comparingDouble(seconds::applyAsDouble))
                .orElseThrow();
    }

    private double f1(int label) {
        return Metric.F1.of(best.pooled(), label);
    }
}
