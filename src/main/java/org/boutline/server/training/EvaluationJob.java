package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.Evaluator;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSpec;
import org.boutline.core.study.StudyData;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Lane;

/** Evaluates a run, or the part of it that falls to one worker. */
@ApplicationScoped
public class EvaluationJob implements JobKind<EvaluationJob.Part> {
    /** @param specs together they give the run's results from {@code firstPosition} on */
    public record Part(long runId, int firstPosition, List<RunSpec> specs) {}

    @Inject
    RunInputs inputs;

    @Inject
    RunResults results;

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

    /**
     * Shares a run's results out in order. A single worker gets the run whole, and so shares the most work between
     * results; the numbers are the same either way.
     */
    static List<Part> parts(long runId, RunSpec whole, List<RunSpec> singles, int workers) {
        int count = Math.clamp(workers, 1, singles.size());
        if (count == 1) {
            return List.of(new Part(runId, 0, List.of(whole)));
        }
        return IntStream.range(0, count)
                .mapToObj(part -> {
                    int from = part * singles.size() / count;
                    return new Part(runId, from, joined(singles.subList(from, (part + 1) * singles.size() / count)));
                })
                .toList();
    }

    /** Neighbours that differ only in their placements become one, which computes their features once. */
    private static List<RunSpec> joined(List<RunSpec> singles) {
        List<RunSpec> specs = new ArrayList<>();
        for (RunSpec next : singles) {
            List<List<String>> placements = new ArrayList<>(next.placements());
            if (!specs.isEmpty()
                    && specs.getLast().method().equals(next.method())
                    && specs.getLast().settings().equals(next.settings())) {
                placements.addAll(0, specs.removeLast().placements());
            }
            specs.add(new RunSpec(next.method(), placements, next.validation(), next.settings()));
        }
        return specs;
    }

    @Override
    public void run(Part part, JobContext context) {
        StudyData study = inputs.open(part.runId());
        List<Result> found = new ArrayList<>();
        int count = part.specs().size();
        for (int i = 0; i < count; i++) {
            RunSpec spec = inputs.inItsForm(part.runId(), part.specs().get(i));
            found.addAll(Evaluator.run(study, spec, context.part((double) i / count, (i + 1.0) / count)));
        }
        context.commit(() -> {
            Row.lock(Run.class, part.runId());
            List<SubjectInput.Facts> subjects = inputs.allFacts(part.runId());
            // Their signal went while it was being read, so the others' figures may rest on any part of it.
            if (subjects.size() < study.subjects().size()) {
                throw Refusal.conflict(
                        "A subject withdrew while this run worked, so its results were not kept. Start a new run.");
            }
            for (int i = 0; i < found.size(); i++) {
                results.store(part.runId(), part.firstPosition() + i, found.get(i), subjects);
            }
            return "The report is ready";
        });
    }
}
