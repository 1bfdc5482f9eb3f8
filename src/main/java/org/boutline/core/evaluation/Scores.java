package org.boutline.core.evaluation;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The usual measures of a confusion matrix. One that would divide by zero is undefined, and comes back empty. */
public final class Scores {
    private final Confusion confusion;

    public Scores(Confusion confusion) {
        this.confusion = confusion;
    }

    public OptionalDouble accuracy() {
        return ratio(classes().mapToDouble(this::correct).sum(), confusion.scoredSeconds());
    }

    /** The mean recall of the classes that have labelled time. */
    public OptionalDouble balancedAccuracy() {
        return classes()
                .mapToObj(this::recall)
                .flatMapToDouble(OptionalDouble::stream)
                .average();
    }

    /** The mean F1 of the classes that have labelled time. */
    public OptionalDouble macroF1() {
        return classes()
                .filter(label -> confusion.labelledSeconds(label) > 0)
                .mapToDouble(label -> f1(label).orElseThrow())
                .average();
    }

    /** Agreement beyond chance (Cohen 1960). Time without a prediction never agrees. */
    public OptionalDouble kappa() {
        double total = confusion.scoredSeconds();
        if (total == 0) {
            return OptionalDouble.empty();
        }
        double chance = classes()
                .mapToDouble(
                        label -> confusion.labelledSeconds(label) / total * (confusion.predictedSeconds(label) / total))
                .sum();
        return ratio(accuracy().orElseThrow() - chance, 1 - chance);
    }

    public OptionalDouble precision(int label) {
        return ratio(correct(label), confusion.predictedSeconds(label));
    }

    public OptionalDouble recall(int label) {
        return ratio(correct(label), confusion.labelledSeconds(label));
    }

    /** 0 for a class that was labelled or predicted but never rightly; undefined for one that was neither. */
    public OptionalDouble f1(int label) {
        return ratio(2 * correct(label), confusion.labelledSeconds(label) + confusion.predictedSeconds(label));
    }

    /** The scores after each row is weighted by one minus its share of the time (Tadeusiak et al., eqs. 14 to 19). */
    public Scores classWeighted() {
        double total = confusion.scoredSeconds();
        return new Scores(new Confusion(classes()
                .mapToObj(label -> {
                    double weight = total == 0 ? 0 : 1 - confusion.labelledSeconds(label) / total;
                    return Arrays.stream(confusion.seconds()[label])
                            .map(seconds -> seconds * weight)
                            .toArray();
                })
                .toArray(double[][]::new)));
    }

    /** Class-weighted F1, averaged over the subjects who did each class and then over classes (Tadeusiak et al.). */
    public static OptionalDouble doublyAveragedF1(List<Confusion> subjects) {
        int classCount = subjects.isEmpty() ? 0 : subjects.getFirst().classCount();
        List<Scores> weighted = subjects.stream()
                .map(subject -> subject.scores().classWeighted())
                .toList();
        return IntStream.range(0, classCount)
                .mapToObj(label -> IntStream.range(0, subjects.size())
                        .filter(subject -> subjects.get(subject).labelledSeconds(label) > 0)
                        .mapToObj(subject -> weighted.get(subject).f1(label))
                        .flatMapToDouble(OptionalDouble::stream)
                        .average())
                .flatMapToDouble(OptionalDouble::stream)
                .average();
    }

    private double correct(int label) {
        return confusion.seconds()[label][label];
    }

    private IntStream classes() {
        return IntStream.range(0, confusion.classCount());
    }

    private static OptionalDouble ratio(double part, double whole) {
        return whole > 0 ? OptionalDouble.of(part / whole) : OptionalDouble.empty();
    }
}
