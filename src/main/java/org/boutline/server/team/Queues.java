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
import org.boutline.server.annotation.Policy;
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
    Policy policy;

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

    /** @param subjects those that may be labelled without a task, where the study allows that */
    public record Queue(List<Item> tasks, boolean awaitsCertification, List<OpenSubject> subjects) {}

    public Queue of(Actor actor, long studyId) {
        Policy.Workload work = policy.workload(actor, studyId);
        return new Queue(
                work.tasks().stream().map(Queues::item).toList(),
                work.awaitsCertification(),
                work.subjects().stream()
                        .map(subject -> new OpenSubject(subject.id, subject.code))
                        .toList());
    }

    /** Empty if the task is not in the actor's queue. */
    public Optional<Item> own(Actor actor, UUID taskId) {
        return Optional.of(Row.get(Task.class, taskId))
                .filter(task -> policy.holds(actor, task))
                .map(Queues::item);
    }

    public Item submit(Actor actor, UUID taskId) {
        Task task = Task.locked(taskId, bouts);
        if (!policy.holds(actor, task)) {
            throw Refusal.notFound();
        }
        permissions.require(actor, task.studyId, Right.LABEL);
        if (!task.state.isOpen()) {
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
