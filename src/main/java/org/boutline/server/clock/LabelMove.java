package org.boutline.server.clock;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Edit;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelledBout;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;

/** Where each of a subject's bouts and tasks in one set comes to lie. Making one changes nothing. */
final class LabelMove {
    /** A task's span before and after. */
    record TaskSpans(UUID id, Interval before, Interval after) {}

    private final LabelSet set;
    private final long subjectId;
    private final Map<LabelledBout, LabelledBout> bouts = new LinkedHashMap<>();
    private final Map<Task, Interval> tasks = new HashMap<>();

    private LabelMove(LabelSet set, long subjectId) {
        this.set = set;
        this.subjectId = subjectId;
    }

    static LabelMove of(BoutStore store, LabelSet set, long subjectId, Shift shift) {
        LabelMove move = new LabelMove(set, subjectId);
        move.placeBouts(store, bout -> shifted(bout, shift));
        move.placeTasks(shift, List.of());
        return move;
    }

    /**
     * What the change moved goes back to its very microsecond, and what it left stays. What was labelled since goes
     * with the device.
     *
     * @param revision the latest before the change
     */
    static LabelMove undoing(
            BoutStore store, LabelSet set, long subjectId, Shift shift, long revision, List<TaskSpans> earlier) {
        Map<LabelledBout, LabelledBout> origins = new HashMap<>();
        Map<Long, Long> edges = new HashMap<>();
        for (LabelledBout was : store.asOf(set.id, subjectId, revision)) {
            LabelledBout moved = shifted(was, shift);
            origins.put(moved, was);
            if (shift.takes(was)) {
                edges.put(moved.startUs(), was.startUs());
                edges.put(moved.endUs(), was.endUs());
            }
        }
        Shift back = shift.back();
        LabelMove move = new LabelMove(set, subjectId);
        move.placeBouts(
                store, bout -> origins.getOrDefault(bout, back.takes(bout) ? snapped(bout, back, edges) : bout));
        move.placeTasks(back, earlier);
        return move;
    }

    private static LabelledBout shifted(LabelledBout bout, Shift shift) {
        return shift.takes(bout) ? shift.of(bout) : bout;
    }

    /** With drift, going there and back can be a microsecond out, which would overlap a neighbour that is exact. */
    private static LabelledBout snapped(LabelledBout bout, Shift back, Map<Long, Long> edges) {
        LabelledBout moved = back.of(bout);
        long startUs = edges.getOrDefault(bout.startUs(), moved.startUs());
        long endUs = Math.max(startUs + 1, edges.getOrDefault(bout.endUs(), moved.endUs()));
        return new LabelledBout(bout.label(), startUs, endUs, bout.origin(), bout.comment());
    }

    private void placeBouts(BoutStore store, Function<LabelledBout, LabelledBout> place) {
        store.current(set.id, subjectId).forEach(bout -> bouts.put(bout, place.apply(bout)));
    }

    private void placeTasks(Shift shift, List<TaskSpans> earlier) {
        Interval moving = moved().map(LabelledBout::span).reduce(shift.reach(), Interval::hull);
        for (Task task : Task.ofSubject(subjectId)) {
            if (task.setId == set.id) {
                tasks.put(
                        task,
                        earlier.stream()
                                .filter(spans -> spans.id().equals(task.id)
                                        && spans.after().equals(task.span()))
                                .map(TaskSpans::before)
                                .findFirst()
                                .orElseGet(() -> shift.ofTask(task.span(), moving)));
            }
        }
    }

    private Stream<LabelledBout> moved() {
        return bouts.entrySet().stream()
                .filter(bout -> !bout.getKey().equals(bout.getValue()))
                .map(Map.Entry::getKey);
    }

    LabelSet set() {
        return set;
    }

    int movedBouts() {
        return (int) moved().count();
    }

    int movedTasks() {
        return (int) taskSpans().stream()
                .filter(spans -> !spans.before().equals(spans.after()))
                .count();
    }

    List<TaskSpans> taskSpans() {
        return tasks.entrySet().stream()
                .map(task -> new TaskSpans(task.getKey().id, task.getKey().span(), task.getValue()))
                .toList();
    }

    /** Why it cannot be done without losing a label, or changing whether one counts. */
    Optional<String> obstacle(Scheme scheme) {
        return BoutStore.firstCollision(new ArrayList<>(bouts.values()), scheme)
                .map(bout -> "In " + set.name + ", labels that move would overlap one that stays, at " + time(bout)
                        + ". Shorten or remove one of them on the timeline first.")
                .or(() -> bouts.entrySet().stream()
                        .filter(bout -> crossesATask(bout.getKey(), bout.getValue()))
                        .findFirst()
                        .map(bout -> "In " + set.name + ", the label at " + time(bout.getKey())
                                + " would enter or leave a task, which decides whether it counts."
                                + " Shorten or remove it on the timeline first."));
    }

    private boolean crossesATask(LabelledBout before, LabelledBout after) {
        return tasks.entrySet().stream().anyMatch(task -> {
            Interval was = task.getKey().span();
            return was.overlaps(before.span()) != task.getValue().overlaps(after.span())
                    || holds(was, before) != holds(task.getValue(), after);
        });
    }

    private static boolean holds(Interval task, LabelledBout bout) {
        return task.startUs() <= bout.startUs() && bout.endUs() <= task.endUs();
    }

    private String time(LabelledBout bout) {
        return DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss")
                .format(Micros.toInstant(bout.startUs())
                        .atZone(Study.get(set.studyId).zone()));
    }

    /** The subject's lock must have been held since this was made. */
    void apply(Actor actor, BoutStore store, Scheme scheme, String summary) {
        obstacle(scheme).ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        store.apply(actor, set.id, subjectId, Edit.between(summary, bouts.keySet(), bouts.values()), scheme);
        tasks.forEach((task, span) -> {
            task.startUs = span.startUs();
            task.endUs = span.endUs();
        });
    }
}
