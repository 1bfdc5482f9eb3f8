package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Map;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.job.JobErasure;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.server.training.RunErasure;
import org.boutline.server.training.SubjectCodes;

/** Erases a model that keeps a withdrawing subject's signal. Any other loses their code, and is marked if it learnt from them. */
@ApplicationScoped
@Transactional
public class ModelErasure {
    @Inject
    Subjects subjects;

    @Inject
    Permissions permissions;

    @Inject
    ModelInstaller installer;

    @Inject
    RunErasure runs;

    @Inject
    TrainJob training;

    @Inject
    ApplyJob apply;

    @Inject
    JobErasure jobs;

    @Inject
    ModelRedaction redaction;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /** Whether withdrawing the subject would erase the study's model. */
    public boolean wouldErase(Actor actor, long subjectId) {
        Subject subject = subjects.get(actor, subjectId, Right.MANAGE);
        return StudyModel.of(subject.studyId)
                .filter(model -> model.card().keepsSignal() && learntFrom(model, subject))
                .isPresent();
    }

    /** Whether the study lacks a model because a withdrawal erased it. */
    public boolean wasErased(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return sql.number("select count(*) from erased_model where study_id = ?", studyId) > 0;
    }

    void onWithdrawal(@Observes Subjects.Withdrawing event) {
        Subject subject = event.subject();
        installer.lock(subject.studyId);
        Map<Long, String> codes = runs.codesOf(subject);
        jobs.delete(subject.studyId, apply, subjectId -> subjectId == subject.id);
        jobs.rewrite(
                subject.studyId,
                training,
                (order, json) -> SubjectCodes.erase(json, codes.getOrDefault(order.runId(), subject.code)));
        StudyModel.of(subject.studyId).ifPresent(model -> {
            boolean learnt = learntFrom(model, subject);
            if (learnt && model.card().keepsSignal()) {
                erase(event.actor(), model);
            } else {
                model.withdrawals += learnt ? 1 : 0;
                model.card().run().ifPresent(run -> redaction.order(model, codes.getOrDefault(run, subject.code)));
            }
        });
    }

    private boolean learntFrom(StudyModel model, Subject subject) {
        return sql.number(
                        "select count(*) from model_subject where model_id = ? and subject_id = ?",
                        model.id,
                        subject.id)
                > 0;
    }

    private void erase(Actor actor, StudyModel model) {
        audit.record(
                actor,
                model.studyId,
                Audit.Action.MODEL,
                "Erased the study's model, which held signal of a subject who withdrew");
        sql.update("insert into erased_model (study_id) values (?) on conflict do nothing", model.studyId);
        model.delete();
    }
}
