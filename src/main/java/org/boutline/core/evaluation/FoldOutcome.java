package org.boutline.core.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Cache;
import org.boutline.core.method.Fit;
import org.boutline.core.method.Model;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.PredictedBout;
import org.boutline.core.method.Prediction;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Task;
import org.boutline.core.method.Training;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.insight.Insight;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * What one result's model made of one fold. It is plain data, which can be stored until the other folds are done.
 *
 * @param trained false if the fold had nothing to learn from, so that its tests have no prediction
 * @param taughtClasses how many had labels in training
 * @param scarce see {@link Shortfalls#scarce}
 */
public record FoldOutcome(
        boolean trained,
        int taughtClasses,
        Map<String, Long> scarce,
        double weight,
        List<Tested> tests,
        List<Insight> insights) {
    /**
     * One subject's test.
     *
     * @param bouts the predictions within the scored time
     * @param stages the matrices of the model's earlier steps and baselines, by name
     * @param remarks see {@link Model#remarks}
     */
    public record Tested(
            String subject,
            List<Interval> scored,
            List<Bout> truth,
            List<PredictedBout> bouts,
            Confusion confusion,
            Map<String, Confusion> stages,
            List<String> remarks) {}

    public FoldOutcome withTests(List<Tested> others) {
        return new FoldOutcome(trained, taughtClasses, scarce, weight, others, insights);
    }

    /**
     * Trains and tests.
     *
     * @param examples see {@link ExampleCounts#in}
     * @param shown whether to work out the model's insights
     */
    static FoldOutcome of(
            Variant variant, Fold fold, Map<String, Long> examples, Cache shared, Workspace workspace, boolean shown) {
        Task task = variant.task();
        List<Fold.Trial> trials = fold.tests().stream()
                .filter(trial -> !truth(task, trial).isEmpty())
                .toList();
        if (trials.isEmpty()) {
            return new FoldOutcome(true, 0, Map.of(), fold.weight(), List.of(), List.of());
        }
        int taught = examples.size();
        Map<String, Long> scarce = Shortfalls.scarce(variant.method(), fold, examples);
        Fit fit;
        try {
            fit = variant.method()
                    .train(new Training(
                            task,
                            fold.training(),
                            fold.snippets(),
                            shared,
                            new Workspace(
                                    workspace.cache(), workspace.progress().part(0, 0.7))));
        } catch (NothingToLearnException _) {
            Prediction none = new Prediction(List.of(), List.of());
            return new FoldOutcome(
                    false,
                    taught,
                    scarce,
                    fold.weight(),
                    trials.stream()
                            .map(trial -> score(task, trial, none, List.of()))
                            .toList(),
                    List.of());
        }
        Tally tally = new Tally(workspace.progress().part(0.7, 1), trials.size());
        List<Tested> tests = Parallel.map(trials.size(), index -> {
            Fold.Trial trial = trials.get(index);
            Wearer wearer = Wearer.of(trial.subject());
            Workspace own = new Workspace(workspace.cache(), tally.part(index, ""));
            return score(
                    task,
                    trial,
                    fit.model().predict(task, wearer, trial.predicted(), own),
                    fit.model().remarks(task, wearer, trial.predicted(), own));
        });
        return new FoldOutcome(
                true, taught, scarce, fold.weight(), tests, shown ? insights(task, fit, trials.getFirst()) : List.of());
    }

    /** The labelled time that counts: all that has acceleration at any of the task's placements. */
    static List<Bout> truth(Task task, Fold.Trial trial) {
        return Bouts.clip(
                trial.subject().bouts(),
                Intervals.intersect(trial.scored(), Wearer.of(trial.subject()).coverageOfAny(task.placements())));
    }

    static List<Insight> explain(Task task, Model model, Fold.Trial trial, long atUs) {
        return trial.predicted().stream()
                .filter(span -> span.contains(atUs))
                .flatMap(span -> model.explain(task, Wearer.of(trial.subject()), span, atUs).stream())
                .toList();
    }

    /** The parts of the predictions that lie within {@code kept}. */
    static List<PredictedBout> clip(List<PredictedBout> bouts, List<Interval> kept) {
        List<Interval> spans = Intervals.union(kept);
        return bouts.stream()
                .flatMap(bout -> Intervals.within(spans, bout.span()).stream()
                        .map(part -> part.equals(bout.span()) ? bout : bout.within(part)))
                .toList();
    }

    private static List<Insight> insights(Task task, Fit fit, Fold.Trial trial) {
        Bout first = truth(task, trial).getFirst();
        long middleUs = first.startUs() + first.span().lengthUs() / 2;
        return Stream.concat(fit.insights().get().stream(), explain(task, fit.model(), trial, middleUs).stream())
                .toList();
    }

    private static Tested score(Task task, Fold.Trial trial, Prediction prediction, List<String> remarks) {
        List<Bout> truth = truth(task, trial);
        Map<String, Confusion> stages = new LinkedHashMap<>();
        prediction.stages().forEach(stage -> stages.put(stage.name(), score(task.classNames(), truth, stage)));
        return new Tested(
                trial.subject().code(),
                trial.scored(),
                truth,
                clip(prediction.bouts(), trial.scored()),
                Confusion.of(task.classNames(), truth, plain(prediction.bouts())),
                stages,
                remarks);
    }

    private static Confusion score(List<String> classes, List<Bout> truth, Prediction.Stage stage) {
        UnaryOperator<String> level = name -> stage.levelOfClass().getOrDefault(name, name);
        List<String> levels = classes.stream().map(level).distinct().toList();
        // A level that is right for no class is simply wrong, which is how no prediction counts too.
        return Confusion.of(
                levels,
                truth.stream()
                        .map(bout -> new Bout(bout.span(), level.apply(bout.activity())))
                        .toList(),
                plain(stage.bouts()).stream()
                        .filter(bout -> levels.contains(bout.activity()))
                        .toList());
    }

    private static List<Bout> plain(List<PredictedBout> bouts) {
        return bouts.stream().map(PredictedBout::bout).toList();
    }
}
