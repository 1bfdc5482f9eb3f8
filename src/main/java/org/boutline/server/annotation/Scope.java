package org.boutline.server.annotation;

import java.util.List;
import java.util.function.Predicate;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;

/** What the {@link Policy} lets one person see and change of one subject. Only the policy can make one. */
public final class Scope {
    private static final List<Interval> EVERYTHING = List.of(Interval.ALWAYS);

    private final Actor actor;
    private final Subject subject;
    private final Role role;
    private final boolean free;
    private final List<Task> live;
    private final List<Task> given;

    /**
     * @param free whether the actor's view is not limited to their tasks
     * @param live the actor's tasks on this subject that are in their queue
     * @param given all their tasks on this subject, withdrawn ones too
     */
    Scope(Actor actor, Subject subject, Role role, boolean free, List<Task> live, List<Task> given) {
        this.actor = actor;
        this.subject = subject;
        this.role = role;
        this.free = free;
        this.live = live;
        this.given = given;
    }

    public Actor actor() {
        return actor;
    }

    public Subject subject() {
        return subject;
    }

    /** Where signals, routes and released images may be seen. */
    public List<Interval> visible() {
        return free ? EVERYTHING : spans(live, _ -> true);
    }

    /** Annotators read their own labels, the protocol's, and the answers to reference tasks that they have submitted. */
    public List<Interval> readable(LabelSet set) {
        if (set.studyId != subject.studyId) {
            return List.of();
        }
        if (readsWhole(set) || set.source == LabelSource.PROTOCOL) {
            return visible();
        }
        // Earlier releases could give someone the same time twice.
        return Intervals.subtract(
                spans(
                        live,
                        task -> task.hasShownAnswers() && Long.valueOf(set.id).equals(task.referenceSetId)),
                spans(given, task -> task.state != TaskState.WITHDRAWN && !task.hasShownAnswers()));
    }

    /** Whether the actor may read the set's history, and its work that is not accepted. */
    public boolean readsWhole(LabelSet set) {
        return set.studyId == subject.studyId && (role.may(Right.ANALYSE) || set.belongsTo(actor.accountId()));
    }

    public List<Interval> editable(LabelSet set) {
        if (set.studyId != subject.studyId || !role.may(Right.LABEL) || !Consent.coversData(subject)) {
            return List.of();
        }
        return switch (set.source) {
            case CONSENSUS, IMPORTED, PROTOCOL -> role.may(Right.MANAGE) ? EVERYTHING : List.of();
            case DRAFT -> open(set);
            case ANNOTATOR ->
                free && set.belongsTo(actor.accountId())
                        ? Intervals.subtract(EVERYTHING, Intervals.subtract(closed(), open(set)))
                        : open(set);
        };
    }

    /** Where a model's bouts may be shown. */
    public List<Interval> suggested() {
        return role.may(Right.ANALYSE)
                ? EVERYTHING
                : Intervals.subtract(visible(), spans(live, task -> !task.suggestions));
    }

    public boolean shows(Task task) {
        return task.subjectId == subject.id && (role.may(Right.ANALYSE) || live.contains(task));
    }

    public boolean worksOn(Task task) {
        return live.contains(task) && task.state.isOpen() && role.may(Right.LABEL);
    }

    /** Coordinators also see images that are not released, to review them with the participant. */
    public boolean showsImage(boolean released, long timeUs) {
        return Consent.coversImages(subject)
                && (role.may(Right.MANAGE) || (released && visible().stream().anyMatch(span -> span.contains(timeUs))));
    }

    List<Task> tasks() {
        return live;
    }

    private List<Interval> open(LabelSet set) {
        return spans(live, task -> task.setId == set.id && task.state.isOpen());
    }

    /** Where a label made outside a task would not count, or would not be blind. */
    private List<Interval> closed() {
        return spans(given, task -> !task.isTrial() || task.state != TaskState.WITHDRAWN || task.hasShownAnswers());
    }

    private static List<Interval> spans(List<Task> tasks, Predicate<Task> wanted) {
        return Intervals.union(tasks.stream().filter(wanted).map(Task::span).toList());
    }
}
