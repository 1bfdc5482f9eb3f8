package org.boutline.server.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.catalog.ModelFile;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.report.ScoredResult;
import org.boutline.core.study.SubjectData;
import org.boutline.core.summary.ClassRoles;
import org.boutline.core.summary.DaySummary;
import org.boutline.server.Download;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.blob.Blobs;
import org.boutline.server.blob.Uploads;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.recording.Track;
import org.boutline.server.study.Consent;
import org.boutline.server.study.ConsentGuard;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.server.training.ResultRef;
import org.boutline.server.training.Run;
import org.boutline.server.training.RunResults;
import org.boutline.server.training.Runs;

/** Chooses, loads, applies and reads the study's model. */
@ApplicationScoped
@Transactional
public class Models {
    private static final long MOST_FILE_BYTES = 256L << 20;

    @Inject
    Permissions permissions;

    @Inject
    Runs runs;

    @Inject
    RunResults results;

    @Inject
    TrainJob training;

    @Inject
    ApplyJob apply;

    @Inject
    ModelInstaller installer;

    @Inject
    ModelRedaction redaction;

    @Inject
    ModelOutputs outputs;

    @Inject
    ChunkStore chunks;

    @Inject
    Uploads uploads;

    @Inject
    Blobs blobs;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    @Inject
    Sql sql;

    /**
     * @param current false if the model has not been applied since the subject's recordings or details changed
     * @param mismatches how the subject's signals differ from what the model was trained on
     */
    public record Output(Subject subject, List<DaySummary> days, boolean current, List<String> mismatches) {}

    public Optional<StudyModel> get(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return StudyModel.of(studyId);
    }

    /** Judged by the results of the model's run that share its method and accelerometers. */
    public TestedBouts testedBouts(Actor actor, long studyId) {
        StudyModel.Card card =
                get(actor, studyId).orElseThrow(Refusal::notFound).card();
        List<ScoredResult> tests = card.run().map(results::of).orElse(List.of()).stream()
                .filter(test -> !test.subjects().isEmpty()
                        && test.result().method().equals(card.method())
                        && test.result().placements().containsAll(card.ratesHz().keySet()))
                .toList();
        if (tests.isEmpty()) {
            return TestedBouts.UNKNOWN;
        }
        return tests.stream().anyMatch(ScoredResult::testedOnLongBoutsOnly)
                ? TestedBouts.LONG_ONLY
                : TestedBouts.ALSO_SHORT;
    }

    /** Jobs that train or apply the model, and are under way or were the last to fail. */
    public List<JobStatus> pending(Actor actor, long studyId) {
        List<JobStatus> recent = jobs.recent(actor, studyId, List.of(training, apply));
        return recent.stream()
                .filter(job ->
                        job.state().isActive() || (job.state() == JobState.FAILED && job.equals(recent.getFirst())))
                .toList();
    }

    /** Returns the id of the job that trains it. */
    public long promote(Actor actor, ResultRef result) {
        return train(
                actor,
                runs.finished(actor, result.run()),
                results.header(result.run(), result.position()).spec());
    }

    /** @param spec of one result, trained on what the run was given */
    public long train(Actor actor, Run run, RunSpec spec) {
        permissions.require(actor, run.studyId, Right.ANALYSE);
        audit.record(actor, run.studyId, Audit.Action.MODEL, "Chose the study's model from run " + run.id);
        return jobs.submit(
                run.studyId, "Train the study's model from run " + run.id, training, new TrainJob.Order(run.id, spec));
    }

    /** A model that fits none of the subjects who have recordings is refused, with the reasons. */
    public void load(Actor actor, long studyId, long uploadId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        uploads.read(actor, uploadId, (file, name) -> {
            TrainedModel trained = read(file, name);
            List<String> here = Placement.of(studyId).stream()
                    .map(placement -> placement.name)
                    .toList();
            List<String> lacking = trained.ratesHz().keySet().stream()
                    .filter(placement -> !here.contains(placement))
                    .toList();
            if (!lacking.isEmpty()) {
                throw new BadInputException(Problem.inFile(
                        name,
                        "The model needs the placements " + String.join(", ", lacking) + ", and this study has "
                                + (here.isEmpty() ? "none" : String.join(", ", here))
                                + ". If they are the same places, add or rename them under Settings."));
            }
            List<List<String>> mismatches = Consent.split(Subject.of(studyId)).usable().stream()
                    .map(subject -> signalsOf(subject, chunks))
                    .filter(subject -> !subject.signals().isEmpty())
                    .map(subject -> trained.mismatches(subject))
                    .toList();
            if (!mismatches.isEmpty() && mismatches.stream().noneMatch(List::isEmpty)) {
                throw new BadInputException(Problem.inFile(
                        name,
                        "The model fits no subject of this study. " + String.join(" ", mismatches.getFirst())
                                + " Train a model on recordings like these instead."));
            }
            audit.record(actor, studyId, Audit.Action.MODEL, "Loaded the model " + name);
            return installer.install(studyId, trained, "the file " + name);
        });
        uploads.discard(actor, uploadId);
    }

    /** Why the study's model may not be downloaded; empty if it may. */
    public Optional<String> downloadRefusal(Actor actor, long studyId) {
        StudyModel model = get(actor, studyId).orElseThrow(Refusal::notFound);
        // Release 0.1.0 only marked such a model.
        if (model.withdrawals > 0 && model.card().keepsSignal()) {
            return Optional.of(
                    "This model holds signal of a subject who has withdrawn, so it cannot be downloaded. Choose a model from a new run, which erases this one.");
        }
        return Consent.split(learntFrom(model.id).stream().map(Subject::get).toList())
                        .leftOut()
                        .isEmpty()
                ? Optional.empty()
                : Optional.of(
                        "This model was trained on someone who has since refused or withdrawn consent, so it cannot be downloaded. Start a new run, and choose a model from its report.");
    }

    public Download download(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        StudyModel model = redaction.finish(studyId);
        long blobId = model.blobId;
        downloadRefusal(actor, studyId).ifPresent(reason -> {
            throw Refusal.conflict(reason);
        });
        audit.record(actor, studyId, Audit.Action.EXPORT, "The study's model");
        return ConsentGuard.onData(
                learntFrom(model.id),
                new Download(
                        Study.get(studyId).name + ".boutline-model", Download.BINARY, out -> blobs.copy(blobId, out)));
    }

    public void setRoles(Actor actor, long studyId, ClassRoles roles) {
        get(actor, studyId).orElseThrow(Refusal::notFound).classRoles = Json.write(roles);
        applyTo(actor, studyId, Subject.of(studyId));
    }

    /** Subjects whose output is up to date are passed over quickly. */
    public void applyTo(Actor actor, long studyId, List<Subject> subjects) {
        if (get(actor, studyId).isEmpty()) {
            throw Refusal.notFound();
        }
        List<Subject> usable = Consent.split(subjects.stream()
                        .filter(subject -> subject.studyId == studyId)
                        .toList())
                .usable();
        audit.record(actor, studyId, Audit.Action.MODEL, "Applied the model to " + usable.size() + " subjects");
        apply.submit(studyId, usable);
    }

    /** The subjects whose predictions and summaries are withheld until the model is applied to them again. */
    public List<Subject> outOfDate(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return outputs.outOfDate(studyId, Subject.of(studyId));
    }

    private List<Long> learntFrom(long modelId) {
        return sql.list(
                "select subject_id from model_subject where model_id = ? order by 1", row -> row.getLong(1), modelId);
    }

    public Output output(Actor actor, long subjectId) {
        Subject subject = Subject.get(subjectId);
        StudyModel model = get(actor, subject.studyId).orElseThrow(Refusal::notFound);
        return new Output(
                subject, outputs.days(subject), outputs.isCurrent(model, subject), outputs.mismatches(subject));
    }

    public List<PredictedBout> bouts(Actor actor, long subjectId) {
        Subject subject = Subject.get(subjectId);
        permissions.require(actor, subject.studyId, Right.ANALYSE);
        return outputs.bouts(subject);
    }

    static SubjectData signalsOf(Subject subject, ChunkStore chunks) {
        return new SubjectData(
                subject.code, Track.signals(RecordingUse.ofSubject(subject.id), chunks), List.of(), List.of());
    }

    private static TrainedModel read(Path file, String name) {
        try {
            if (Files.size(file) > MOST_FILE_BYTES) {
                throw new BadInputException(
                        "It is larger than 256 MB, so it is no model. Choose a file that Boutline's Model page gave.");
            }
            return ModelFile.read(Files.readAllBytes(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (BadInputException bad) {
            throw new BadInputException(Problem.inFile(name, String.valueOf(bad.getMessage())));
        }
    }
}
