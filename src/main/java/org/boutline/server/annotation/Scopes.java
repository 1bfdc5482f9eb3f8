package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.function.Predicate;
import org.boutline.core.study.LabelSource;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Member;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/**
 * How much of a subject's data and labels someone may see and change. Coordinators and PIs see all. Annotators see
 * their own tasks; only in a study that has no tasks may they pick any subject. They never see each other's work.
 */
@ApplicationScoped
@Transactional
public class Scopes {
    private static final List<Interval> EVERYTHING = List.of(Interval.ALWAYS);

    @Inject
    Permissions permissions;

    /**
     * @param tasks the actor's own on this subject, if they may work on them
     * @param free whether the actor's view is not limited to those tasks
     */
    public record Scope(Actor actor, Subject subject, Role role, boolean free, List<Task> tasks) {
        public List<Interval> visible() {
            return free ? EVERYTHING : spans(_ -> true);
        }

        public List<Interval> readable(LabelSet set) {
            if (set.studyId != subject.studyId) {
                return List.of();
            }
            if (role.may(Right.ANALYSE) || set.belongsTo(actor.accountId()) || set.source == LabelSource.PROTOCOL) {
                return visible();
            }
            return spans(task -> task.state.isFinished() && Long.valueOf(set.id).equals(task.referenceSetId));
        }

        public List<Interval> editable(LabelSet set) {
            if (set.studyId != subject.studyId || !role.may(Right.LABEL)) {
                return List.of();
            }
            if (set.source != LabelSource.ANNOTATOR && set.source != LabelSource.DRAFT) {
                return role.may(Right.MANAGE) ? EVERYTHING : List.of();
            }
            if (!set.belongsTo(actor.accountId())) {
                return List.of();
            }
            List<Interval> open = spans(task -> task.setId == set.id && task.state.isOpen());
            return free && set.source == LabelSource.ANNOTATOR
                    ? Intervals.subtract(EVERYTHING, spans(task -> task.setId == set.id && task.state.isFinished()))
                    : open;
        }

        /** Where a model's bouts may be shown. */
        public List<Interval> suggested() {
            return role.may(Right.ANALYSE)
                    ? EVERYTHING
                    : Intervals.subtract(visible(), spans(task -> !task.suggestions));
        }

        private List<Interval> spans(Predicate<Task> wanted) {
            return Intervals.union(tasks.stream().filter(wanted).map(Task::span).toList());
        }
    }

    public Scope of(Actor actor, long subjectId) {
        Subject subject = Subject.get(subjectId);
        Role role = permissions.require(actor, subject.studyId, Right.ENTER);
        boolean barred = awaitsCertification(subject.studyId, actor.accountId());
        List<Task> tasks = Task.<Task>list("subjectId = ?1 and accountId = ?2", subjectId, actor.accountId()).stream()
                .filter(task -> task.state != TaskState.WITHDRAWN && (task.isTrial() || !barred))
                .toList();
        boolean free = role.may(Right.ANALYSE) || isOpenTo(subject.studyId, actor.accountId());
        if (!free && tasks.isEmpty()) {
            throw Refusal.forbidden("You have no task on this subject. Your tasks are under My work.");
        }
        return new Scope(actor, subject, role, free, tasks);
    }

    /** Whether this annotator may label any subject. */
    public boolean isOpenTo(long studyId, long accountId) {
        return !awaitsCertification(studyId, accountId)
                && Task.find("studyId = ?1 and referenceSetId is null and state <> ?2", studyId, TaskState.WITHDRAWN)
                        .firstResultOptional()
                        .isEmpty();
    }

    public boolean awaitsCertification(long studyId, long accountId) {
        return Study.get(studyId).settings().certificationRequired()
                && Member.of(studyId, accountId)
                        .filter(member -> member.role == Role.ANNOTATOR && !member.certified)
                        .isPresent();
    }
}
