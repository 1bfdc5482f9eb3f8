package org.boutline.core.evaluation;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.validation.Fold;
import org.boutline.core.method.Example;
import org.boutline.core.method.Task;
import org.boutline.core.method.Wearer;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Estimates how long a run takes, from the size of a few of its folds and each method's {@link Pace}. */
final class RunTime {
    private static final int SAMPLED_FOLDS = 5;
    private static final double STARTING_SECONDS = 1;
    /** A pace is that of the working thread alone, without compiling, collecting garbage or the database. */
    private static final double OVERHEAD = 1.5;
    /** What each core beyond the first adds, as not all work can be spread. */
    private static final double FURTHER_CORE = 0.7;
    /** Going through a training bout, to draw from it. */
    private static final double SECONDS_PER_BOUT = 1e-6;
    /** Of a movelet dictionary with default settings: the subjects who give a snippet of each class. */
    private static final int DICTIONARY_SUBJECTS = 10;

    private final Plan plan;
    private final int foldCount;
    private final List<Size> sample;

    /** @param testedSeconds of signal, labelled or not */
    private record Size(int subjects, long bouts, double labelledSeconds, int tests, double testedSeconds) {}

    RunTime(Plan plan, List<Fold> folds) {
        this.plan = plan;
        foldCount = folds.size();
        int count = Math.min(SAMPLED_FOLDS, foldCount);
        sample = IntStream.range(0, count)
                .mapToObj(i -> size(folds.get((2 * i + 1) * foldCount / (2 * count))))
                .toList();
    }

    double seconds(int shares, int cores) {
        double features = 0;
        double folds = 0;
        Set<List<Object>> seen = new HashSet<>();
        for (Variant variant : plan.variants()) {
            Task task = variant.task();
            Pace pace = Pace.of(variant.method());
            double trainings = 0;
            double signals = 0;
            for (String placement : task.accelerometers()) {
                int kinds = kinds(task, placement);
                signals += kinds;
                if (seen.add(List.of(variant.method(), task.settings(), placement))) {
                    features += pace.perSample() * task.rateHz(placement) * recordedSeconds(placement);
                    trainings += kinds;
                }
            }
            for (Size size : sample) {
                double training = (pace.byPlacement() ? trainings : signals) * pace.toTrain(size.labelledSeconds())
                        + SECONDS_PER_BOUT * (double) size.bouts();
                folds += (training + signals * toTest(pace, task, size)) * foldCount / sample.size();
            }
        }
        // Each share works out the features again.
        return STARTING_SECONDS + OVERHEAD * (features + folds / shares) / (1 + FURTHER_CORE * (cores - 1));
    }

    private static double toTest(Pace pace, Task task, Size size) {
        double rateHz = task.commonRateHz();
        double comparisons = rateHz * rateHz * Math.min(size.subjects(), DICTIONARY_SUBJECTS);
        return pace.perTest() * size.tests()
                + size.testedSeconds()
                        * task.classes().size()
                        * (pace.perClassSecond() + pace.perComparison() * comparisons);
    }

    /** Acceleration is learnt alone, and again with any gyroscope that the method takes. */
    private int kinds(Task task, String placement) {
        boolean gyroscope = Boolean.parseBoolean(task.settings().values().get("gyroscope"))
                && plan.cohort().subjects().stream()
                        .anyMatch(subject ->
                                subject.signal(placement, SignalKind.GYROSCOPE).isPresent());
        return gyroscope ? 2 : 1;
    }

    private double recordedSeconds(String placement) {
        return plan.cohort().subjects().stream()
                .mapToDouble(subject ->
                        Micros.toSeconds(Intervals.totalUs(Wearer.of(subject).coverage(placement))))
                .sum();
    }

    private Size size(Fold fold) {
        long bouts = 0;
        long labelledUs = 0;
        for (Example example : fold.training()) {
            bouts += example.bouts().size();
            labelledUs += example.bouts().stream()
                    .mapToLong(bout -> bout.endUs() - bout.startUs())
                    .sum();
        }
        List<String> placements = List.copyOf(plan.cohort().ratesHz().keySet());
        long testedUs = fold.tests().stream()
                .mapToLong(trial -> Intervals.totalUs(Intervals.intersect(
                        trial.predicted(), Wearer.of(trial.subject()).coverageOfAny(placements))))
                .sum();
        return new Size(
                fold.training().size(),
                bouts,
                Micros.toSeconds(labelledUs),
                fold.tests().size(),
                Micros.toSeconds(testedUs));
    }
}
