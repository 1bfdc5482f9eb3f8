package org.boutline.server.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.bout.GroundTruth;
import org.boutline.core.bout.Layering;
import org.boutline.core.bout.SetComparison;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;

/**
 * All of one subject's labels, and the one place that decides which of them count: as ground truth, as the answer to a
 * reference task, and as work that annotators agree on.
 */
public final class SubjectLabels {
    private final Scheme scheme;
    private final List<LabelSet> sets;
    private final Map<Long, List<LabelledBout>> bouts;
    private final List<Task> tasks;

    /** {@link LabelMemos} stamps all that is read of these. */
    SubjectLabels(Scheme scheme, List<LabelSet> sets, Map<Long, List<LabelledBout>> bouts, List<Task> tasks) {
        this.scheme = scheme;
        this.sets = sets;
        this.bouts = bouts;
        this.tasks = tasks;
    }

    public static SubjectLabels load(BoutStore store, Scheme scheme, List<LabelSet> sets, long subjectId) {
        return new SubjectLabels(scheme, sets, store.currentOfSubject(subjectId), Task.ofSubject(subjectId));
    }

    /** What a set says without reserve, and so what a trainee may be marked against: of annotators' work, the accepted. */
    public static List<LabelledBout> settled(BoutStore store, LabelSet set, long subjectId) {
        List<LabelledBout> all = store.current(set.id, subjectId);
        return switch (set.source) {
            case ANNOTATOR -> work(set, all, Task.ofSubject(subjectId), TaskState.ACCEPTED::equals);
            case CONSENSUS, IMPORTED, PROTOCOL -> all;
            case DRAFT -> List.of();
        };
    }

    public List<LabelledBout> of(LabelSet set) {
        return bouts.getOrDefault(set.id, List.of());
    }

    private List<LabelledBout> of(LabelSource source) {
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
        if (accepted.isEmpty()) {
            return List.of();
        }
        List<Interval> spans = new ArrayList<>();
        Bouts.byActivity(truth.bouts())
                .forEach((name, time) ->
                        spans.addAll(Intervals.intersect(time, accepted.getOrDefault(name, List.of()))));
        return Intervals.union(spans);
    }

    /**
     * The bouts of a set that take part in the ground truth. A second opinion that is only submitted takes part where
     * accepted work speaks for its layer: it can put that in doubt, but can make nothing true by itself.
     */
    public List<LabelledBout> counted(LabelSet set) {
        if (set.source != LabelSource.ANNOTATOR) {
            return of(set);
        }
        List<LabelledBout> accepted = sets.stream()
                .filter(each -> each.source == LabelSource.ANNOTATOR)
                .flatMap(each -> work(each, TaskState.ACCEPTED::equals).stream())
                .toList();
        List<LabelledBout> finished = work(set, TaskState::isFinished);
        // Whoever labels some time at all, and gives no label of a multiple layer, says that none holds.
        return scheme.layers().stream()
                .flatMap(layer -> LabelledBout.within(
                        inLayer(finished, layer), spans(layer.exclusive ? inLayer(accepted, layer) : accepted))
                        .stream())
                .sorted(Comparator.comparingLong(LabelledBout::startUs))
                .toList();
    }

    /** The rest of a set, beside what is {@link #counted}. */
    public List<LabelledBout> uncounted(LabelSet set) {
        return LabelledBout.less(of(set), counted(set));
    }

    /** What the annotators who have finished agree on, where at least two have and the consensus has no label yet. */
    public List<LabelledBout> unmerged() {
        List<LabelledBout> agreed = new ArrayList<>();
        comparisons()
                .forEach((layer, comparison) ->
                        Bouts.clip(comparison.agreed(), undecided(comparison.shared(), layer)).stream()
                                .filter(bout -> !bout.activity().equals(Layering.noneOf(layer.name)))
                                .forEach(bout -> agreed.add(new LabelledBout(
                                        scheme.labelNamed(bout.activity()).orElseThrow().id,
                                        bout.span(),
                                        LabelledBout.Origin.AGREEMENT))));
        return agreed;
    }

    /** What was merged into the consensus from this task's work, and is not given by two annotators who have finished. */
    public List<LabelledBout> unsupported(Task task) {
        List<LabelledBout> once = new ArrayList<>();
        List<LabelledBout> twice = new ArrayList<>();
        for (List<LabelledBout> work : finishedWork().values()) {
            twice.addAll(LabelledBout.common(work, once));
            once.addAll(work);
        }
        List<LabelledBout> merged = of(LabelSource.CONSENSUS).stream()
                .filter(bout -> bout.origin() == LabelledBout.Origin.AGREEMENT)
                .toList();
        List<LabelledBout> given = LabelledBout.within(bouts.getOrDefault(task.setId, List.of()), List.of(task.span()));
        return LabelledBout.less(LabelledBout.common(merged, given), twice);
    }

    /** The annotators' finished work side by side; empty unless two have some. */
    public Map<Layer, SetComparison> comparisons() {
        Map<Layer, SetComparison> byLayer = new LinkedHashMap<>();
        List<List<Bout>> work = finishedWork().values().stream()
                .map(set -> LabelledBout.named(set, scheme))
                .toList();
        if (work.size() > 1) {
            SetComparison.of(work, scheme.layering())
                    .forEach((layer, comparison) ->
                            byLayer.put(scheme.layerNamed(layer).orElseThrow(), comparison));
        }
        return byLayer;
    }

    /** The disagreements that the consensus has no label for. */
    public List<Interval> unsettled() {
        return comparisons().entrySet().stream()
                .flatMap(entry -> undecided(entry.getValue().disputed(), entry.getKey()).stream())
                .toList();
    }

    private List<Interval> undecided(List<Interval> time, Layer layer) {
        return Intervals.subtract(time, spans(inLayer(of(LabelSource.CONSENSUS), layer)));
    }

    private List<LabelledBout> inLayer(List<LabelledBout> some, Layer layer) {
        return some.stream()
                .filter(bout -> scheme.label(bout.label()).layerId == layer.id)
                .toList();
    }

    private static List<Interval> spans(List<LabelledBout> some) {
        return some.stream().map(LabelledBout::span).toList();
    }

    private List<List<Bout>> rank(LabelSource source) {
        return sets.stream()
                .filter(set -> set.source == source && !of(set).isEmpty())
                .map(set -> LabelledBout.named(counted(set), scheme))
                .toList();
    }

    private List<LabelledBout> work(LabelSet set, Predicate<TaskState> counts) {
        return work(set, of(set), tasks, counts);
    }

    /** Work outside any task counts at once; work in a task counts when the task is in a wanted state. */
    private static List<LabelledBout> work(
            LabelSet set, List<LabelledBout> all, List<Task> tasks, Predicate<TaskState> counts) {
        Map<Boolean, List<Interval>> spans = tasks.stream()
                .filter(task -> task.setId == set.id)
                .collect(Collectors.partitioningBy(
                        task -> counts.test(task.state), Collectors.mapping(Task::span, Collectors.toList())));
        return LabelledBout.outside(
                all, Intervals.subtract(spans.getOrDefault(false, List.of()), spans.getOrDefault(true, List.of())));
    }
}
