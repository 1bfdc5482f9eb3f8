package org.boutline.server.workspace;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.UUID;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.Policy;
import org.boutline.server.annotation.Task;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Subject;
import org.boutline.server.training.ResultRef;

/** Says what a subject's workspace holds for each purpose, and who may open it so. */
@ApplicationScoped
@Transactional
public class Workspaces {
    @Inject
    Policy policy;

    @Inject
    Permissions permissions;

    @Inject
    LabelRows labels;

    @Inject
    PredictionRows predictions;

    @Inject
    WorkspaceAssembly assembly;

    /** The subject's code, for a title. */
    public String subjectCode(Actor actor, long subjectId) {
        return policy.scope(actor, subjectId).subject().code;
    }

    public Workspace.SchemeInfo scheme(Actor actor, long subjectId) {
        long studyId = Subject.get(subjectId).studyId;
        permissions.require(actor, studyId, Right.ENTER);
        return Workspace.SchemeInfo.of(Scheme.of(studyId));
    }

    public Workspace open(Actor actor, long subjectId, Purpose purpose) {
        Content content = new Content(policy.scope(actor, subjectId));
        long studyId = content.subject().studyId;
        switch (purpose) {
            case Purpose.Look _ -> {
                permissions.require(actor, studyId, Right.ANALYSE);
                labels.all(content);
                predictions.suggestions(content);
                predictions.latestRun(content);
            }
            case Purpose.OwnLabels _ -> {
                permissions.require(actor, studyId, Right.LABEL);
                labels.editOwn(content);
                labels.protocol(content);
                predictions.suggestions(content);
            }
            case Purpose.OnTask(UUID task) -> onTask(Row.get(Task.class, task), content);
            case Purpose.Correct(long set) -> {
                permissions.require(actor, studyId, Right.MANAGE);
                labels.edit(LabelSet.get(set), content);
                labels.protocol(content);
                predictions.suggestions(content);
            }
            case Purpose.Adjudicate _ -> {
                permissions.require(actor, studyId, Right.MANAGE);
                labels.toAdjudicate(content);
            }
            case Purpose.Errors(ResultRef result) -> predictions.errors(result, content);
        }
        return assembly.assemble(content);
    }

    private void onTask(Task task, Content content) {
        if (!content.scope.shows(task)) {
            throw Refusal.notFound();
        }
        labels.ofTask(task, content);
        labels.protocol(content);
        if (task.suggestions) {
            predictions.suggestions(content);
        }
    }
}
