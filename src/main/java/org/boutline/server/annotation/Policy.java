package org.boutline.server.annotation;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Member;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.access.Role;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/**
 * Decides who may see, label and be given which time of which subject. It builds on the roles and on {@link Consent},
 * and allows nothing that it does not name.
 */
@ApplicationScoped
@Transactional
public class Policy {
    @Inject
    Permissions permissions;

    @Inject
    BoutStore bouts;

    /**
     * What one member has to do in a study.
     *
     * @param subjects those that they may label without a task
     */
    public record Workload(List<Task> tasks, boolean awaitsCertification, List<Subject> subjects) {}

    /** Refuses an annotator who may see nothing of the subject. */
    public Scope scope(Actor actor, long subjectId) {
        Subject subject = Subject.get(subjectId);
        Role role = permissions.require(actor, subject.studyId, Right.ENTER);
        boolean barred = awaitsCertification(subject.studyId, actor.accountId());
        List<Task> given = Task.list("subjectId = ?1 and accountId = ?2", subjectId, actor.accountId());
        List<Task> live =
                given.stream().filter(task -> isLive(task, subject, barred)).toList();
        boolean free =
                role.may(Right.ANALYSE) || (opensAllSubjects(subject.studyId, barred) && Consent.coversData(subject));
        if (!free && live.isEmpty()) {
            throw Refusal.forbidden("You have no task on this subject. Your tasks are under My work.");
        }
        return new Scope(actor, subject, role, free, live, given);
    }

    /** A scope that stays true until the transaction ends: changes to the subject's tasks and consent wait for it. */
    @Transactional(Transactional.TxType.MANDATORY)
    public Scope lockedScope(Actor actor, long subjectId) {
        bouts.lock(subjectId);
        return scope(actor, subjectId);
    }

    public Workload workload(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.LABEL);
        boolean barred = awaitsCertification(studyId, actor.accountId());
        List<Subject> subjects = Consent.split(Subject.of(studyId)).usable();
        return new Workload(
                Task.<Task>list(
                                "studyId = ?1 and accountId = ?2 order by subjectId, startUs",
                                studyId,
                                actor.accountId())
                        .stream()
                        .filter(task -> isLive(task, Subject.get(task.subjectId), barred))
                        .toList(),
                barred,
                opensAllSubjects(studyId, barred) ? subjects : List.of());
    }

    /** Whether the task is in the actor's own queue. */
    public boolean holds(Actor actor, Task task) {
        permissions.require(actor, task.studyId, Right.ENTER);
        return task.accountId == actor.accountId()
                && isLive(task, Subject.get(task.subjectId), awaitsCertification(task.studyId, task.accountId));
    }

    /**
     * Whether this person may be given this time, in a real task or a reference task. Nobody has the same time twice, so
     * nobody checks their own work, or labels what they have seen the answers to.
     *
     * @param tasks any that include all of the subject's
     */
    public static boolean mayBeGiven(long accountId, Subject subject, Interval span, List<Task> tasks) {
        return Consent.coversData(subject)
                && tasks.stream()
                        .noneMatch(task -> task.subjectId == subject.id
                                && task.accountId == accountId
                                && task.span().overlaps(span)
                                && (task.state != TaskState.WITHDRAWN || task.hasShownAnswers()));
    }

    public static void requireLabeller(long studyId, long accountId) {
        if (Member.of(studyId, accountId)
                .filter(member -> member.role.may(Right.LABEL))
                .isEmpty()) {
            throw new BadInputException("Tasks go to the study's annotators and coordinators only.");
        }
    }

    /** A task without consent is on hold: it is kept as it is, and comes back with the consent. */
    private static boolean isLive(Task task, Subject subject, boolean awaitsCertification) {
        return task.state != TaskState.WITHDRAWN
                && Consent.coversData(subject)
                && (task.isTrial() || !awaitsCertification);
    }

    private static boolean opensAllSubjects(long studyId, boolean awaitsCertification) {
        return !awaitsCertification && Study.get(studyId).settings().annotatorsMayLabelAnySubject();
    }

    private static boolean awaitsCertification(long studyId, long accountId) {
        return Study.get(studyId).settings().certificationRequired()
                && Member.of(studyId, accountId)
                        .filter(member -> member.role == Role.ANNOTATOR && !member.certified)
                        .isPresent();
    }
}
