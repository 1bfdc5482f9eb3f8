package org.boutline.server.model;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.ByteArrayInputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.Task;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Upkeep;
import org.boutline.server.training.SubjectCodes;

/**
 * Takes withdrawn subjects' codes out of a model's file, whose settings may name them. That needs the store, so it
 * follows the withdrawal, which must not depend on it.
 */
@ApplicationScoped
class ModelRedaction {
    private static final Duration PAUSE = Duration.ofSeconds(2);

    private final Upkeep upkeep = new Upkeep("Erasing from models");

    @Inject
    ModelInstaller installer;

    @Inject
    Blobs blobs;

    @Inject
    Sql sql;

    void start(@Observes StartupEvent unused) {
        upkeep.repeat(PAUSE, this::finishAll);
    }

    void stop(@Observes ShutdownEvent unused) {
        upkeep.close();
    }

    /** The caller holds the study's {@link ModelInstaller#lock}. */
    @Transactional(Transactional.TxType.MANDATORY)
    void order(StudyModel model, String code) {
        sql.update("insert into blob_redaction (blob_id, words) values (?, ?)", model.blobId, code);
    }

    /** Returns the study's model, with a file that names nobody who has withdrawn. */
    @Transactional(Transactional.TxType.MANDATORY)
    StudyModel finish(long studyId) {
        installer.lock(studyId);
        StudyModel model = Row.lock(StudyModel.class, StudyModel.of(studyId).orElseThrow(Refusal::notFound).id);
        List<String> codes = sql.list(
                "delete from blob_redaction where blob_id = ? returning words", row -> row.getString(1), model.blobId);
        if (codes.isEmpty()) {
            return model;
        }
        TrainedModel trained = ModelFile.read(blobs.bytes(model.blobId));
        String task = Json.write(trained.task());
        String kept = task;
        for (String code : codes) {
            kept = SubjectCodes.erase(kept, code);
        }
        if (!kept.equals(task)) {
            blobs.delete(model.blobId);
            model.blobId = blobs.store(
                    studyId,
                    new ByteArrayInputStream(ModelFile.write(
                            new TrainedModel(trained.method(), Json.read(kept, Task.class), trained.model()))));
        }
        return model;
    }

    private List<String> finishAll() {
        List<String> failures = new ArrayList<>();
        for (Map.Entry<Long, Long> model : sql.list(
                "select distinct study_id, blob_id from study_model join blob_redaction using (blob_id)",
                row -> Map.entry(row.getLong(1), row.getLong(2)))) {
            try {
                // Before the lock, so that no withdrawal queues behind a store that does not answer.
                var _ = blobs.bytes(model.getValue(), 0, 1);
                QuarkusTransaction.requiringNew().run(() -> finish(model.getKey()));
            } catch (Refusal failure) {
                failures.add(failure.getMessage());
            }
        }
        return failures;
    }
}
