package org.boutline.core.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.method.Cache;
import org.boutline.core.method.NothingToLearnException;
import org.boutline.core.method.Parallel;
import org.boutline.core.method.Tally;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.StudyData;

/**
 * A run that is known to work. It trains one model for each fold and result. No model depends on another, so they can
 * be trained in {@link Share shares}, anywhere, and be summed into the very results that the whole run gives.
 */
public final class Evaluation {
    private final Plan plan;
    private final List<Fold> folds;
    private final List<Variant> variants;

    /** @param position of the result that it belongs to */
    public record Piece(int position, int fold, FoldOutcome outcome) {}

    private Evaluation(Plan plan) {
        this.plan = plan;
        folds = plan.folds();
        variants = plan.variants();
    }

    /**
     * Reads no samples.
     *
     * @throws BadInputException if the run cannot work, with the reason and the cure
     */
    public static Evaluation of(StudyData study, RunSpec spec) {
        return new Evaluation(Plan.of(study, spec));
    }

    /** See {@link Evaluator#split}. */
    public List<RunSpec> singles() {
        return plan.singles();
    }

    /** Those who are chosen and have labelled signal. */
    public int subjectCount() {
        return plan.cohort().subjects().size();
    }

    /** The layer of labels that is learnt. */
    public String layer() {
        return plan.cohort().layer();
    }

    /** Sentences on the labelled time that is left out without having been asked for. */
    public List<String> unusedLabels() {
        return plan.cohort().unused().warnings();
    }

    public int foldCount() {
        return folds.size();
    }

    public int resultCount() {
        return variants.size();
    }

    /** Among how many of the workers the run can be shared. */
    public int shareCount(int workers) {
        return Math.clamp(workers, 1, modelCount());
    }

    /** Roughly how long the run takes, if each worker has this many free cores. See {@link RunTime}. */
    public double estimateSeconds(int workers, int cores) {
        return new RunTime(plan, folds).seconds(shareCount(workers), cores);
    }

    /** For estimates only: the same run under another validation with its default settings. */
    public Evaluation validatedBy(Validation other) {
        Map<String, String> given = new HashMap<>(plan.settings().values());
        given.putAll(Settings.resolve(other.settings(), Map.of()).values());
        return new Evaluation(new Plan(plan.cohort(), other, new Settings(given), variants));
    }

    /** Trains and tests a share's models. They are neighbours in the order of the folds, which have most work in common. */
    public List<Piece> run(Share share, Progress progress) {
        int from = share.from(modelCount());
        int to = share.to(modelCount());
        if (from == to) {
            return List.of();
        }
        Cache features = Cache.ofHeapShare(3);
        Tally tally = new Tally(progress, to - from);
        Map<Integer, ExampleCounts> counts = new ConcurrentHashMap<>();
        int[] shownFolds = variants.stream().mapToInt(this::firstTested).toArray();
        IntFunction<List<Piece>> evaluate = index -> {
            Fold fold = folds.get(index);
            Cache shared = Cache.ofHeapShare(16);
            List<Piece> pieces = new ArrayList<>();
            int first = index * variants.size();
            for (int model = Math.max(from, first); model < Math.min(to, first + variants.size()); model++) {
                int position = model - first;
                Variant variant = variants.get(position);
                Progress part = tally.part(model - from, doing(share, index));
                part.report(0, "");
                Map<String, Long> examples = counts.computeIfAbsent(
                                position,
                                _ -> new ExampleCounts(variant, plan.cohort().subjects()))
                        .in(fold);
                Workspace workspace = new Workspace(features, part);
                pieces.add(new Piece(
                        position,
                        index,
                        FoldOutcome.of(variant, fold, examples, shared, workspace, index == shownFolds[position])));
                part.report(1, "");
            }
            return pieces;
        };
        int firstFold = from / variants.size();
        int lastFold = (to - 1) / variants.size();
        // The first fold has all cores fill the cache; folds side by side would only wait for each other's features.
        List<Piece> pieces = new ArrayList<>(evaluate.apply(firstFold));
        Parallel.map(lastFold - firstFold, index -> evaluate.apply(firstFold + 1 + index))
                .forEach(pieces::addAll);
        return pieces;
    }

    /** Like {@link #sum(IntFunction, ObjIntConsumer)}, for all the run's pieces in the order of their folds. */
    public void sum(List<Piece> pieces, ObjIntConsumer<Result> sink) {
        sum(
                position -> pieces.stream()
                        .filter(piece -> piece.position() == position)
                        .map(Piece::outcome)
                        .toList(),
                sink);
    }

    /**
     * Gives the sink each result with its position, one at a time, since those of a large study are bulky.
     *
     * @param outcomes gives a position's outcomes, in the order of the folds
     * @throws BadInputException at the end, if no model had anything to learn from; the results are then void
     */
    public void sum(IntFunction<List<FoldOutcome>> outcomes, ObjIntConsumer<Result> sink) {
        boolean learnt = false;
        for (int position = 0; position < variants.size(); position++) {
            List<FoldOutcome> own = outcomes.apply(position);
            if (own.size() != folds.size()) {
                throw new IllegalStateException(
                        "Result %d has %d of its %d folds".formatted(position, own.size(), folds.size()));
            }
            learnt |= own.stream()
                    .anyMatch(outcome -> outcome.trained() && !outcome.tests().isEmpty());
            sink.accept(new ResultBuilder(plan, variants.get(position), own).build(), position);
        }
        if (!learnt) {
            throw new BadInputException(NothingToLearnException.MESSAGE);
        }
    }

    private int modelCount() {
        return folds.size() * variants.size();
    }

    /** One share's fold would say nothing of how far the others are. */
    private String doing(Share share, int fold) {
        return share.count() == 1
                ? "Training and testing: fold %d of %d".formatted(fold + 1, folds.size())
                : "Training and testing: %d models, in %d parts".formatted(modelCount(), share.count());
    }

    private int firstTested(Variant variant) {
        return IntStream.range(0, folds.size())
                .filter(index -> folds.get(index).tests().stream()
                        .anyMatch(trial ->
                                !FoldOutcome.truth(variant.task(), trial).isEmpty()))
                .findFirst()
                .orElse(0);
    }
}
