package org.boutline.server.team;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.UUID;
import org.boutline.core.BadInputException;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Texts;
import org.boutline.server.access.Account;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.BoutStore;
import org.boutline.server.annotation.Task;
import org.boutline.server.annotation.TaskState;
import org.boutline.server.mail.Notices;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;

/** The coordinator's side of tasks: following, accepting, returning, reassigning and withdrawing them. */
@ApplicationScoped
@Transactional
public class Tasks {
    @Inject
    Permissions permissions;

    @Inject
    TaskPlanner planner;

    @Inject
    Adjudication adjudication;

    @Inject
    BoutStore bouts;

    @Inject
    Notices notices;

    @Inject
    Audit audit;

    /** @param onHold whether its subject has refused or withdrawn consent */
    public record Entry(Task task, String subject, String annotator, boolean onHold) {}

    /** All but the withdrawn. Submitted ones come first, since they wait for the coordinator. */
    public List<Entry> list(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        // In one query, and not one for each task's subject.
        var _ = Subject.of(studyId);
        return Task.<Task>stream(
                        "studyId = ?1 and state <> ?2 order by case when state = ?3 then 0 else 1 end, subjectId, startUs, secondOpinion, id",
                        studyId,
                        TaskState.WITHDRAWN,
                        TaskState.SUBMITTED)
                .map(Tasks::entry)
                .toList();
    }

    public Entry get(Actor actor, UUID taskId) {
        Task task = Row.get(Task.class, taskId);
        permissions.require(actor, task.studyId, Right.ANALYSE);
        return entry(task);
    }

    public void accept(Actor actor, UUID taskId) {
        Task task = managed(actor, taskId, "Accepted");
        Consent.requireForData(Subject.get(task.subjectId));
        if (task.state != TaskState.SUBMITTED || task.isTrial()) {
            throw Refusal.conflict("Only a submitted task can be accepted. Reference tasks are scored by themselves.");
        }
        task.state = TaskState.ACCEPTED;
    }

    /** All of them, or none. */
    public void accept(Actor actor, List<UUID> taskIds) {
        taskIds.forEach(id -> accept(actor, id));
    }

    public void giveBack(Actor actor, UUID taskId, String comment) {
        Task task = managed(actor, taskId, "Returned");
        if (!task.state.isFinished() || task.isTrial()) {
            throw Refusal.conflict("Only a submitted or accepted task can be returned, and no reference task.");
        }
        if (comment.isBlank()) {
            throw new BadInputException("Say what the annotator should change.");
        }
        task.comment = Texts.prose(comment, "comment");
        task.state = TaskState.RETURNED;
        notices.tell(task.accountId, task.studyId, "A task of yours was returned", "work");
        adjudication.takeBack(actor, task);
    }

    /** The new annotator starts afresh; what the old one did is kept, and is no ground truth. */
    public void reassign(Actor actor, UUID taskId, long accountId) {
        Task task = managed(actor, taskId, "Reassigned");
        planner.copyFor(task, accountId);
        retire(actor, task);
    }

    public void withdraw(Actor actor, UUID taskId) {
        retire(actor, managed(actor, taskId, "Withdrew"));
    }

    private void retire(Actor actor, Task task) {
        if (task.state == TaskState.TO_DO) {
            task.delete();
            return;
        }
        boolean mayBeMerged = task.state.isFinished() && !task.isTrial();
        task.state = TaskState.WITHDRAWN;
        if (mayBeMerged) {
            adjudication.takeBack(actor, task);
        }
    }

    private Task managed(Actor actor, UUID taskId, String verb) {
        Task task = Task.locked(taskId, bouts);
        permissions.require(actor, task.studyId, Right.MANAGE);
        Entry entry = entry(task);
        audit.record(
                actor,
                task.studyId,
                Audit.Action.TASK,
                verb + " " + entry.subject() + ", " + task.title + ", of " + entry.annotator());
        return task;
    }

    private static Entry entry(Task task) {
        Subject subject = Subject.get(task.subjectId);
        return new Entry(
                task, subject.code, Row.get(Account.class, task.accountId).displayName(), !Consent.coversData(subject));
    }
}
