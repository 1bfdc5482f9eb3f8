package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.BoutJoiner;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.study.Activity;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Sums one variant's folds, in their order, into its result. */
final class ResultBuilder {
    private final Plan plan;
    private final Variant variant;
    private final List<FoldOutcome> folds;
    private final List<String> classes;

    ResultBuilder(Plan plan, Variant variant, List<FoldOutcome> folds) {
        this.plan = plan;
        this.variant = variant;
        this.folds = folds;
        this.classes = variant.task().classNames();
    }

    Result build() {
        List<SubjectResult> subjects = plan.cohort().subjects().stream()
                .map(subject -> subject(subject.code()))
                .filter(subject -> !subject.truth().isEmpty())
                .toList();
        List<Insight> insights = new ArrayList<>();
        stageTable().ifPresent(insights::add);
        List<Insight> ofModel =
                folds.stream().flatMap(fold -> fold.insights().stream()).toList();
        insights.addAll(ofModel);
        transitions(subjects).ifPresent(insights::add);
        List<String> notes = new ArrayList<>(plan.cohort().notes());
        notes.addAll(plan.cohort().unused().notes());
        notes.addAll(remarks());
        if (folds.size() > 1 && !ofModel.isEmpty()) {
            notes.add("Scores cover all %d folds; charts of the model itself show the first fold's."
                    .formatted(folds.size()));
        }
        return new Result(
                variant.method().id(),
                variant.task().placements(),
                plan.validation().id(),
                variant.task().settings().values(),
                classes,
                subjects,
                notes,
                Warnings.of(plan, variant, folds, subjects),
                insights);
    }

    /** Each of the model's remarks once, with the subjects that it is about. */
    private List<String> remarks() {
        Map<String, Set<String>> subjects = new TreeMap<>();
        folds.stream()
                .flatMap(fold -> fold.tests().stream())
                .forEach(test -> test.remarks()
                        .forEach(remark -> subjects.computeIfAbsent(remark, _ -> new TreeSet<>())
                                .add(test.subject())));
        return subjects.entrySet().stream()
                .map(remark -> remark.getKey() + ": " + Known.list(remark.getValue()) + ".")
                .toList();
    }

    private SubjectResult subject(String code) {
        Confusion confusion = Confusion.empty(classes.size());
        Confusion unsmoothed = confusion;
        boolean smoothed = false;
        List<Interval> seen = new ArrayList<>();
        List<Bout> truth = new ArrayList<>();
        List<PredictedBout> bouts = new ArrayList<>();
        for (FoldOutcome fold : folds) {
            for (FoldOutcome.Tested test : fold.tests()) {
                if (test.subject().equals(code)) {
                    confusion = confusion.plus(test.confusion(), fold.weight());
                    unsmoothed = unsmoothed.plus(
                            test.stages().getOrDefault(Prediction.BEFORE_SMOOTHING, test.confusion()), fold.weight());
                    smoothed |= test.stages().containsKey(Prediction.BEFORE_SMOOTHING);
                    List<Interval> fresh = Intervals.subtract(test.scored(), seen);
                    truth.addAll(Bouts.clip(test.truth(), fresh));
                    bouts.addAll(FoldOutcome.clip(test.bouts(), fresh));
                    seen.addAll(fresh);
                }
            }
        }
        truth.sort(Bouts.BY_TIME);
        return new SubjectResult(
                code,
                confusion,
                smoothed ? unsmoothed : null,
                truth,
                BoutJoiner.join(bouts.stream().sorted(Comparator.comparingLong(PredictedBout::startUs))),
                plan.cohort().wholeBouts().getOrDefault(code, truth));
    }

    private Optional<Insight> stageTable() {
        Map<String, Confusion> stages = new LinkedHashMap<>();
        Confusion answer = Confusion.empty(classes.size());
        for (FoldOutcome fold : folds.stream().filter(FoldOutcome::trained).toList()) {
            for (FoldOutcome.Tested test : fold.tests()) {
                test.stages().forEach((name, matrix) -> stages.merge(name, matrix, Confusion::plus));
                answer = answer.plus(test.confusion());
            }
        }
        if (stages.isEmpty()) {
            return Optional.empty();
        }
        stages.put(stages.containsKey(Prediction.BEFORE_SMOOTHING) ? "After smoothing" : "Final answer", answer);
        return Optional.of(new Insight.Table(
                "Accuracy step by step",
                "The method's steps and baselines, scored by time on the same tests.",
                List.of("Step", "Accuracy", "Macro-F1"),
                stages.entrySet().stream()
                        .map(stage -> List.of(
                                stage.getKey(),
                                Insight.Table.cell(stage.getValue().scores().accuracy()),
                                Insight.Table.cell(stage.getValue().scores().macroF1())))
                        .toList()));
    }

    private Optional<Insight> transitions(List<SubjectResult> subjects) {
        Set<String> names = variant.task().classes().stream()
                .filter(activity -> activity.state() == Activity.State.TRANSITION)
                .map(Activity::name)
                .collect(Collectors.toSet());
        List<Insight.Event> events = subjects.stream()
                .flatMap(subject -> subject.bouts().stream()
                        .filter(bout -> names.contains(bout.activity()))
                        .map(bout -> new Insight.Event(
                                subject.subject(), bout.activity(), bout.startUs(), bout.endUs(), bout.confidence())))
                .toList();
        String caption =
                "Consecutive predictions of a postural transition, merged into one event; unlabelled time is included. %d of %d are listed."
                        .formatted(Math.min(events.size(), Insight.MOST_ITEMS), events.size());
        return events.isEmpty()
                ? Optional.empty()
                : Optional.of(new Insight.Events("Detected transitions", caption, events));
    }
}
