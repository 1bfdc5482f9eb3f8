package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.summary.ClassRoles;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;

/** Puts a model in the place of the study's present one, and has it applied to every subject. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
class ModelInstaller {
    @Inject
    Blobs blobs;

    @Inject
    ApplyJob apply;

    @Inject
    Sql sql;

    StudyModel install(long studyId, TrainedModel trained, String origin) {
        lock(studyId);
        sql.update("delete from erased_model where study_id = ?", studyId);
        sql.update("delete from study_model where study_id = ?", studyId);
        StudyModel model = new StudyModel();
        model.studyId = studyId;
        model.blobId = blobs.store(studyId, new ByteArrayInputStream(ModelFile.write(trained)));
        model.card = Json.write(
                new StudyModel.Card(trained.method(), origin, trained.task().classes(), trained.ratesHz()));
        model.classRoles = Json.write(ClassRoles.guess(trained.task().classes()));
        model.persist();
        apply.submit(studyId, Consent.split(Subject.of(studyId)).usable());
        return model;
    }

    /** Keeps a new model and a withdrawal apart, until the transaction ends. */
    void lock(long studyId) {
        sql.lock("model of " + studyId);
    }
}
