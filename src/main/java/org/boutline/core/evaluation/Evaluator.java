package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Cache;
import org.boutline.core.method.Example;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Training;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.catalog.TrainedModel;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.study.StudyData;

/**
 * Trains and scores. The same study and specification give the same numbers, whatever the number of threads and
 * whatever else is evaluated in the same run.
 */
public final class Evaluator {
    private Evaluator() {}

    /**
     * Refuses a run that cannot work, without reading any samples.
     *
     * @throws BadInputException with the reason and the cure
     */
    public static void check(StudyData study, RunSpec spec) {
        var _ = Evaluation.of(study, spec);
    }

    /** Runs of one result each, with every setting spelt out, that together give this run's results in their order. */
    public static List<RunSpec> split(StudyData study, RunSpec spec) {
        return Plan.of(study, spec).singles();
    }

    /** One result for each method, then each combination of settings, then each placement set. */
    public static List<Result> run(StudyData study, RunSpec spec, Progress progress) {
        Evaluation evaluation = Evaluation.of(study, spec);
        List<Result> results = new ArrayList<>();
        evaluation.sum(evaluation.run(Share.WHOLE, progress), (result, _) -> results.add(result));
        return List.copyOf(results);
    }

    /**
     * Trains one model on all of a run's subjects.
     *
     * @param spec of one result, such as {@link Result#spec()}
     */
    public static TrainedModel train(StudyData study, RunSpec spec, Progress progress) {
        Plan plan = Plan.of(study, spec);
        Variant variant = plan.only();
        Progress steady = new Tally(progress, 1).part(0, "Training on all subjects");
        Model model = fit(variant, plan.cohort().examples(), false, steady);
        steady.report(1, "");
        return new TrainedModel(variant.method().id(), variant.task(), model);
    }

    /**
     * Shows why a run answered as it did at one instant, by training that instant's fold again.
     *
     * @param spec of one result, whose method {@link Method#explainsInstants() explains instants}
     * @return nothing if the run made no prediction there
     */
    public static List<Insight> explain(StudyData study, RunSpec spec, String subject, long atUs) {
        Plan plan = Plan.of(study, spec);
        Variant variant = plan.only();
        if (!variant.method().explainsInstants()) {
            throw new BadInputException("The method %s cannot explain a single instant. The movelet methods can."
                    .formatted(variant.method().id()));
        }
        for (Fold fold : plan.folds()) {
            for (Fold.Trial trial : fold.tests()) {
                if (trial.subject().code().equals(subject)
                        && trial.scored().stream().anyMatch(span -> span.contains(atUs))) {
                    return FoldOutcome.explain(
                            variant.task(), fit(variant, fold.training(), fold.snippets(), Progress.NONE), trial, atUs);
                }
            }
        }
        return List.of();
    }

    private static Model fit(Variant variant, List<Example> examples, boolean snippets, Progress progress) {
        try {
            return variant.method()
                    .train(new Training(
                            variant.task(),
                            examples,
                            snippets,
                            Cache.ofHeapShare(16),
                            new Workspace(Cache.ofHeapShare(8), progress)))
                    .model();
        } catch (NothingToLearnException _) {
            throw new BadInputException(NothingToLearnException.MESSAGE);
        }
    }
}
