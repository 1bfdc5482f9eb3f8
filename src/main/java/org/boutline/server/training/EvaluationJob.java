package org.boutline.server.training;

import io.quarkus.logging.Log;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Evaluation;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.evaluation.Share;
import org.boutline.core.study.StudyData;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;
import org.boutline.server.team.Agreements;
import org.jspecify.annotations.Nullable;

/** Evaluates a run, or the part of it that falls to one worker. */
@ApplicationScoped
public class EvaluationJob implements JobKind<EvaluationJob.Part> {
    /** Of a part's progress; the rest is for storing what it found. */
    private static final double TRAINING = 0.98;

    /**
     * What one worker does. A run has one spec, and each of its parts a share of that. Release 0.1.0 queued no shares,
     * and gave each part some of the results instead.
     *
     * @param specs together they give the run's results from {@code firstPosition} on
     */
    public record Part(
            long runId,
            int firstPosition,
            List<RunSpec> specs,
            @Nullable Share share) {}

    private record Worked(Evaluation evaluation, List<Evaluation.Piece> pieces) {}

    @Inject
    RunInputs inputs;

    @Inject
    RunResults results;

    @Inject
    RunShares shares;

    @Inject
    Agreements agreements;

    @Override
    public String id() {
        return "evaluate";
    }

    @Override
    public Lane lane() {
        return Lane.ANALYSIS;
    }

    @Override
    public Class<Part> payloadType() {
        return Part.class;
    }

    static List<Part> parts(long runId, RunSpec spec, int count) {
        return IntStream.range(0, count)
                .mapToObj(index -> new Part(runId, 0, List.of(spec), new Share(index, count)))
                .toList();
    }

    static Refusal withdrawn() {
        return Refusal.conflict(
                "A subject withdrew while this run worked, so its results were not kept. Start a new run.");
    }

    @Override
    public void run(Part part, JobContext context) {
        long runId = part.runId();
        Share share = Objects.requireNonNullElse(part.share(), Share.WHOLE);
        StudyData study = inputs.open(runId);
        shares.requireAlike(runId, study.subjects().size());
        List<Worked> worked = new ArrayList<>();
        int count = part.specs().size();
        for (int i = 0; i < count; i++) {
            Evaluation evaluation =
                    Evaluation.of(study, inputs.inItsForm(runId, part.specs().get(i)));
            worked.add(new Worked(
                    evaluation, evaluation.run(share, context.part(TRAINING * i / count, TRAINING * (i + 1) / count))));
        }
        context.report(TRAINING, "Summing up");
        if (share.index() == 0) {
            prepareReport(context.studyId(), worked.getFirst().evaluation().layer());
        }
        context.commit(() -> {
            // Parts finish one at a time under this lock, so exactly one finds that it is the last.
            Run run = Row.lock(Run.class, runId);
            List<SubjectInput.Facts> subjects = inputs.allFacts(runId);
            // Their signal went while it was being read, so the others' figures may rest on any part of it.
            if (subjects.size() < study.subjects().size()) {
                throw withdrawn();
            }
            inputs.requireRecordings(run.spec(), inputs.stored(runId));
            shares.requireAlike(runId, subjects.size());
            if (shares.isLast(runId, share)) {
                storeResults(part, worked, subjects);
                shares.delete(runId);
            } else {
                shares.store(runId, share, worked.getFirst().pieces(), subjects);
            }
            // Users see this only once every part is done.
            return "The report is ready";
        });
    }

    /** Leaves the memos that the report needs. That only saves time, so it must not cost the run its results. */
    private void prepareReport(long studyId, String layer) {
        try {
            var _ = agreements.headline(studyId, layer);
        } catch (RuntimeException e) {
            Log.debug("Agreement could not be worked out ahead of time", e);
        }
    }

    private void storeResults(Part part, List<Worked> worked, List<SubjectInput.Facts> subjects) {
        int next = part.firstPosition();
        for (Worked one : worked) {
            int first = next;
            one.evaluation()
                    .sum(
                            position -> shares.outcomes(part.runId(), position, one.pieces()),
                            (result, position) -> results.store(part.runId(), first + position, result, subjects));
            next += one.evaluation().resultCount();
        }
    }
}
