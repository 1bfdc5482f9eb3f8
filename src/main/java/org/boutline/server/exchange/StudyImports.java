package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import org.boutline.core.folder.StudyFolder;
import org.boutline.core.format.io.TempFolder;
import org.boutline.server.access.Actor;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Lane;
import org.boutline.server.study.Studies;
import org.boutline.server.study.Study;
import org.boutline.server.training.RunInputs;

/** Imports a zipped study folder in the background, all or nothing. */
@ApplicationScoped
public class StudyImports implements JobKind<StudyImports.Order> {
    public record Order(Actor actor, Uploads.File zip) {}

    public record Started(long study, long job) {}

    @Inject
    Studies studies;

    @Inject
    Uploads uploads;

    @Inject
    Blobs blobs;

    @Inject
    Jobs jobs;

    @Inject
    FolderImporter importer;

    @Inject
    RunInputs inputs;

    /** The study exists at once, but stays empty and closed until its job succeeds. */
    @Transactional
    public Started start(Actor actor, long uploadId) {
        Study study = studies.create(actor, "Import", ZoneId.of("UTC"));
        Uploads.File zip = uploads.take(actor, uploadId, study.id);
        study.name = zip.name();
        study.ready = false;
        return new Started(study.id, jobs.submit(study.id, "Import " + zip.name(), this, new Order(actor, zip)));
    }

    @Override
    public String id() {
        return "import-study";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Order> payloadType() {
        return Order.class;
    }

    @Override
    public void run(Order order, JobContext context) {
        try (TempFolder scratch = TempFolder.create()) {
            Path zip = scratch.path().resolve("study.zip");
            context.report(0, "Unpacking");
            blobs.copy(order.zip().blobId(), zip);
            try (StudyFolder folder = StudyFolder.open(zip, order.zip().name(), context.part(0, 0.1))) {
                context.commit(() -> {
                    String summary =
                            importer.fill(order.actor(), Study.get(context.studyId()), folder, context.part(0.1, 1));
                    // Each file is now kept by itself. The zip would be a copy that no withdrawal or deletion reaches.
                    blobs.delete(order.zip().blobId());
                    inputs.prepare(context.studyId());
                    return summary;
                });
            }
        }
    }
}
