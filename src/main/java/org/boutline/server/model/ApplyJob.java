package org.boutline.server.model;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.DaySummaries;
import org.boutline.core.summary.DaySummary;
import org.boutline.core.time.Interval;
import org.boutline.server.blob.Blobs;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Lane;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.SignalsChanged;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;

/** Applies the study's model to one subject, and sums up their days. */
@ApplicationScoped
public class ApplyJob implements JobKind<Long> {
    @Inject
    ModelOutputs outputs;

    @Inject
    ChunkStore chunks;

    @Inject
    Blobs blobs;

    @Inject
    Jobs jobs;

    private record Work(StudyModel model, Subject subject, SubjectData data, ZoneId zone, String source) {}

    @Override
    public String id() {
        return "apply-model";
    }

    @Override
    public Lane lane() {
        return Lane.ANALYSIS;
    }

    @Override
    public Class<Long> payloadType() {
        return Long.class;
    }

    void submit(long studyId, List<Subject> subjects) {
        if (!subjects.isEmpty()) {
            String whom = subjects.size() == 1 ? subjects.getFirst().code : subjects.size() + " subjects";
            jobs.submitParts(
                    studyId,
                    "Apply the model to " + whom,
                    this,
                    subjects.stream().map(subject -> subject.id).toList());
        }
    }

    void onNewSignal(@Observes SignalsChanged change) {
        if (Study.get(change.studyId()).settings().applyModelToUploads()
                && StudyModel.of(change.studyId()).isPresent()) {
            submit(change.studyId(), List.of(Subject.get(change.subjectId())));
        }
    }

    @Override
    public void run(Long subjectId, JobContext context) {
        Optional<Work> found = QuarkusTransaction.requiringNew().call(() -> work(context.studyId(), subjectId));
        if (found.isEmpty()) {
            context.commit(() -> "Up to date");
            return;
        }
        Work work = found.get();
        TrainedModel trained = ModelFile.read(blobs.bytes(work.model().blobId));
        StudyModel.Card card = work.model().card();
        TrainedModel.Applied applied = trained.applyWithRemarks(work.data(), Interval.ALWAYS, context.part(0, 0.8));
        List<PredictedBout> bouts = applied.bouts();
        List<DaySummary> days = DaySummaries.of(
                work.data(),
                List.copyOf(card.ratesHz().keySet()),
                card.classes(),
                bouts,
                work.model().roles(),
                ModelOutputs.body(work.subject()),
                work.zone(),
                context.part(0.8, 1));
        context.commit(() -> {
            outputs.store(work.model().id, subjectId, work.source(), bouts, days, applied.remarks());
            return "Applied";
        });
    }

    private Optional<Work> work(long studyId, long subjectId) {
        return StudyModel.of(studyId)
                .flatMap(model -> Subject.<Subject>findByIdOptional(subjectId)
                        .filter(subject -> !outputs.isCurrent(model, subject))
                        .map(subject -> new Work(
                                model,
                                subject,
                                Models.signalsOf(subject, chunks),
                                Study.get(studyId).zone(),
                                ModelOutputs.source(model, subject))));
    }
}
