package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Scopes;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** The annotator's side of tasks. Nothing here tells whether a task is checked, or what anyone else has. */
@ApplicationScoped
@Transactional
public class Queues {
    @Inject
    Permissions permissions;

    @Inject
    Scopes scopes;

    @Inject
    BoutStore bouts;

    @Inject
    Certification certification;

    @Inject
    Audit audit;

    /** @param scorePercent of a submitted reference task */
    public record Item(
            UUID id,
            long subjectId,
            String subject,
            String title,
            long startUs,
            long endUs,
            TaskState state,
            String comment,
            boolean reference,
            @Nullable Double scorePercent) {}

    public record OpenSubject(long id, String code) {}

    /** @param subjects those that may be labelled without a task, which is only in a study that has no tasks */
    public record Queue(List<Item> tasks, boolean awaitsCertification, List<OpenSubject> subjects) {}

    public Queue of(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.LABEL);
        boolean barred = scopes.awaitsCertification(studyId, actor.accountId());
        List<Item> tasks = Task.<Task>list(
                        "studyId = ?1 and accountId = ?2 order by subjectId, startUs", studyId, actor.accountId())
                .stream()
                .filter(task -> isShown(task, barred))
                .map(Queues::item)
                .toList();
        List<OpenSubject> subjects = !scopes.isOpenTo(studyId, actor.accountId())
                ? List.of()
                : Subject.of(studyId).stream()
                        .map(subject -> new OpenSubject(subject.id, subject.code))
                        .toList();
        return new Queue(tasks, barred, subjects);
    }

    /** Empty if the task is someone else's. */
    public Optional<Item> own(Actor actor, UUID taskId) {
        return ownTask(actor, taskId).map(Queues::item);
    }

    public Item submit(Actor actor, UUID taskId) {
        Task task = ownTask(actor, taskId).orElseThrow(Refusal::notFound);
        permissions.require(actor, task.studyId, Right.LABEL);
        bouts.lock(task.setId, task.subjectId);
        if (!Row.lock(Task.class, taskId).state.isOpen()) {
            throw Refusal.conflict("This task has been submitted already.");
        }
        task.state = TaskState.SUBMITTED;
        audit.record(
                actor,
                task.studyId,
                Audit.Action.TASK,
                "Submitted " + Subject.get(task.subjectId).code + ", " + task.title);
        if (task.isTrial()) {
            certification.score(actor, task);
        }
        return item(task);
    }

    private Optional<Task> ownTask(Actor actor, UUID taskId) {
        Task task = Row.get(Task.class, taskId);
        permissions.require(actor, task.studyId, Right.ENTER);
        return Optional.of(task)
                .filter(found -> found.accountId == actor.accountId()
                        && isShown(found, scopes.awaitsCertification(found.studyId, found.accountId)));
    }

    private static boolean isShown(Task task, boolean awaitsCertification) {
        return task.state != TaskState.WITHDRAWN && (task.isTrial() || !awaitsCertification);
    }

    private static Item item(Task task) {
        return new Item(
                task.id,
                task.subjectId,
                Subject.get(task.subjectId).code,
                task.title,
                task.startUs,
                task.endUs,
                task.state,
                task.comment,
                task.isTrial(),
                task.scorePercent);
    }
}
