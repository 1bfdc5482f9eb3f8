package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.Refusal;
import org.boutline.server.Texts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.study.Label;
import org.boutline.server.study.Scheme;
import org.jspecify.annotations.Nullable;

/** Reads and edits one subject's bouts in one set, within the actor's {@link Scope}. */
@ApplicationScoped
@Transactional
public class Labelling {
    private static final int HISTORY_PAGE = 200;
    private static final int MOST_BOUTS = 50_000;

    @Inject
    Policy policy;

    @Inject
    BoutStore store;

    @Inject
    Audit audit;

    public List<LabelledBout> bouts(Actor actor, long subjectId, long setId) {
        return bouts(policy.scope(actor, subjectId), LabelSet.get(setId));
    }

    /** One's own bouts come whole, since edits name them by their values. A trainee gets only what is settled. */
    public List<LabelledBout> bouts(Scope scope, LabelSet set) {
        List<Interval> readable = scope.readable(set);
        if (readable.isEmpty()) {
            throw Refusal.notFound();
        }
        long subjectId = scope.subject().id;
        return scope.readsWhole(set)
                ? store.current(set.id, subjectId)
                : LabelledBout.within(SubjectLabels.settled(store, set, subjectId), readable);
    }

    /** Returns the edit's revision. Sending an edit again changes nothing, and returns the same. */
    public long edit(Actor actor, long subjectId, long setId, Edit edit) {
        return edit(actor, subjectId, setId, edit, null);
    }

    /**
     * @param chosen the label that a person picked for it, which must still be on offer. An edit may name a retired
     *     label otherwise, as when it cuts an old bout or undoes a deletion.
     */
    public long edit(Actor actor, long subjectId, long setId, Edit edit, @Nullable Long chosen) {
        Scope scope = policy.lockedScope(actor, subjectId);
        LabelSet set = tracked(scope, setId);
        checkShape(edit);
        Optional<Long> known = store.revisionOf(setId, edit);
        if (known.isPresent()) {
            return known.get();
        }
        if (chosen != null) {
            requireOffered(chosen, set.studyId);
        }
        return apply(scope, set, NoneLabels.resolve(edit, set));
    }

    public List<BoutStore.Change> history(Actor actor, long subjectId, long setId, long beforeRevision) {
        Scope scope = policy.scope(actor, subjectId);
        return store.history(tracked(scope, setId).id, subjectId, beforeRevision, HISTORY_PAGE);
    }

    /** Brings {@code span} back to how it was at a revision. That is a new edit, so it can be taken back too. */
    public long restore(Actor actor, long subjectId, long setId, long revision, Interval span) {
        Scope scope = policy.lockedScope(actor, subjectId);
        LabelSet set = tracked(scope, setId);
        List<Interval> restored = Intervals.intersect(scope.editable(set), List.of(span));
        if (restored.isEmpty()) {
            throw notEditable();
        }
        List<LabelledBout> now = store.current(setId, subjectId);
        List<LabelledBout> then =
                new ArrayList<>(LabelledBout.within(store.asOf(setId, subjectId, revision), restored));
        then.addAll(LabelledBout.outside(now, restored));
        return apply(scope, set, Edit.between("Restored revision " + revision, now, then));
    }

    private long apply(Scope scope, LabelSet set, Edit edit) {
        List<Interval> editable = scope.editable(set);
        List<Interval> changed = edit.changedTime();
        List<Interval> touched = edit.touched().map(LabelledBout::span).toList();
        // Cutting a bout back leaves its far end as it was, so only the time that changes must be editable.
        if (editable.isEmpty()
                || !Intervals.subtract(changed, editable).isEmpty()
                || (!edit.isEmpty() && Intervals.intersect(touched, editable).isEmpty())) {
            throw notEditable();
        }
        long revision = store.apply(scope.actor(), set.id, scope.subject().id, edit, Scheme.of(set.studyId));
        for (Task task : scope.tasks()) {
            if (task.state == TaskState.TO_DO
                    && task.setId == set.id
                    && changed.stream().anyMatch(task.span()::overlaps)) {
                task.state = TaskState.IN_PROGRESS;
            }
        }
        if (!edit.isEmpty()) {
            String what = scope.subject().code + " in " + set.name + ", whose history has each edit";
            audit.recordSpell(scope.actor(), set.studyId, Audit.Action.LABELS, what);
        }
        return revision;
    }

    private static void requireOffered(long labelId, long studyId) {
        Label label = Label.<Label>findByIdOptional(labelId)
                .filter(found -> found.studyId == studyId)
                .orElseThrow(() -> new BadInputException("That label has been removed from the scheme."));
        if (label.retired) {
            throw new BadInputException("The label " + label.name + " has been retired.");
        }
    }

    /** A set whose history the actor may see. */
    private static LabelSet tracked(Scope scope, long setId) {
        LabelSet set = LabelSet.get(setId);
        if (!scope.readsWhole(set)) {
            throw Refusal.notFound();
        }
        return set;
    }

    private static Refusal notEditable() {
        return Refusal.forbidden(
                "You cannot change these labels: they lie outside your open tasks, are another's, or lack consent.");
    }

    private static void checkShape(Edit edit) {
        if (edit.id() == null || edit.add() == null || edit.remove() == null) {
            throw new BadInputException("An edit needs an id, and the lists remove and add.");
        }
        if (edit.add().size() + edit.remove().size() > MOST_BOUTS) {
            throw new BadInputException("An edit may touch up to " + MOST_BOUTS + " bouts. Split it.");
        }
        edit.touched().forEach(bout -> {
            if (bout == null || bout.origin() == null || bout.comment() == null) {
                throw new BadInputException("A bout needs label, startUs, endUs, origin and comment.");
            }
            if (bout.endUs() <= bout.startUs()
                    || !Interval.ALWAYS.contains(bout.startUs())
                    || !Interval.ALWAYS.contains(bout.endUs())) {
                throw new BadInputException("A bout must end after it starts.");
            }
            if (!Texts.prose(bout.comment(), "comment").equals(bout.comment().strip())) {
                throw new BadInputException("A comment cannot hold a NUL character.");
            }
        });
    }
}
