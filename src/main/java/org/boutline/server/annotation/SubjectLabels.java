package org.boutline.server.annotation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.bout.GroundTruth;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.study.Scheme;

/** All of one subject's labels, and what follows from them. */
public final class SubjectLabels {
    private final Scheme scheme;
    private final List<LabelSet> sets;
    private final Map<Long, List<LabelledBout>> bouts;
    private final List<Task> tasks;

    public SubjectLabels(Scheme scheme, List<LabelSet> sets, Map<Long, List<LabelledBout>> bouts, List<Task> tasks) {
        this.scheme = scheme;
        this.sets = sets;
        this.bouts = bouts;
        this.tasks = tasks;
    }

    public static SubjectLabels load(BoutStore store, Scheme scheme, List<LabelSet> sets, long subjectId) {
        return new SubjectLabels(scheme, sets, store.currentOfSubject(subjectId), Task.ofSubject(subjectId));
    }

    public List<LabelledBout> of(LabelSet set) {
        return bouts.getOrDefault(set.id, List.of());
    }

    public List<LabelledBout> of(LabelSource source) {
        return sets.stream()
                .filter(set -> set.source == source)
                .flatMap(set -> of(set).stream())
                .toList();
    }

    /** Each annotator's work, less what lies in tasks that they have not submitted. */
    public Map<LabelSet, List<LabelledBout>> finishedWork() {
        Map<LabelSet, List<LabelledBout>> work = new LinkedHashMap<>();
        for (LabelSet set : sets) {
            List<LabelledBout> finished =
                    set.source == LabelSource.ANNOTATOR ? work(set, TaskState::isFinished) : List.of();
            if (!finished.isEmpty()) {
                work.put(set, finished);
            }
        }
        return work;
    }

    public GroundTruth truth(List<LabelSource> order) {
        return GroundTruth.resolve(order.stream().map(this::rank).toList(), scheme.layering());
    }

    /** The time of {@code truth} whose labels began as a model's suggestion. */
    public List<Interval> suggested(GroundTruth truth) {
        Map<String, List<Interval>> accepted = Bouts.byActivity(LabelledBout.named(
                sets.stream()
                        .filter(set -> set.source != LabelSource.DRAFT)
                        .flatMap(set -> counted(set).stream())
                        .filter(bout -> bout.origin() == LabelledBout.Origin.SUGGESTION)
                        .toList(),
                scheme));
        List<Interval> spans = new ArrayList<>();
        Bouts.byActivity(truth.bouts())
                .forEach((name, time) ->
                        spans.addAll(Intervals.intersect(time, accepted.getOrDefault(name, List.of()))));
        return Intervals.union(spans);
    }

    /** The bouts of a set that take part in the ground truth. */
    public List<LabelledBout> counted(LabelSet set) {
        // A second opinion that is only submitted is no truth yet, but it does put accepted work in doubt.
        return set.source == LabelSource.ANNOTATOR
                ? LabelledBout.within(work(set, TaskState::isFinished), acceptedTime())
                : of(set);
    }

    private List<Interval> acceptedTime() {
        return Intervals.union(sets.stream()
                .filter(set -> set.source == LabelSource.ANNOTATOR)
                .flatMap(set -> work(set, TaskState.ACCEPTED::equals).stream())
                .map(LabelledBout::span)
                .toList());
    }

    private List<List<Bout>> rank(LabelSource source) {
        return sets.stream()
                .filter(set -> set.source == source && !of(set).isEmpty())
                .map(set -> LabelledBout.named(counted(set), scheme))
                .toList();
    }

    /** Work outside any task counts at once; work in a task counts when the task is in a wanted state. */
    private List<LabelledBout> work(LabelSet set, Predicate<TaskState> counts) {
        Map<Boolean, List<Interval>> spans = tasks.stream()
                .filter(task -> task.setId == set.id)
                .collect(Collectors.partitioningBy(
                        task -> counts.test(task.state), Collectors.mapping(Task::span, Collectors.toList())));
        return LabelledBout.outside(
                of(set), Intervals.subtract(spans.getOrDefault(false, List.of()), spans.getOrDefault(true, List.of())));
    }
}
