package org.boutline.core.evaluation.validation;

import java.util.List;
import java.util.Set;
import org.boutline.core.bout.Bouts;
import org.boutline.core.method.Example;
import org.boutline.core.method.Wearer;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;

/**
 * One model's training and tests.
 *
 * @param snippets whether the training bouts are short examples, to be used whole
 * @param weight what a second of this fold counts for; below 1 where a split is repeated and averaged
 */
public record Fold(List<Example> training, List<Trial> tests, boolean snippets, double weight) {
    public Fold(List<Example> training, List<Trial> tests) {
        this(training, tests, false, 1);
    }

    /**
     * The test of one subject.
     *
     * @param predicted the time that the model is asked about; it is all that the model learns of the test
     * @param scored the part of it whose labels count
     */
    public record Trial(SubjectData subject, List<Interval> predicted, List<Interval> scored) {
        static Trial of(SubjectData subject, List<Interval> spans) {
            return new Trial(subject, spans, spans);
        }
    }

    /** A subject's labels outside the time that is kept for testing. */
    public static Example trainOutside(SubjectData subject, List<Interval> heldOut) {
        return new Example(
                Wearer.of(subject),
                heldOut.isEmpty() ? subject.bouts() : Bouts.without(subject.bouts(), heldOut),
                heldOut);
    }

    /** Tests the chosen subjects, whole, on a model of all the others. */
    static Fold leavingOut(List<SubjectData> subjects, Set<String> tested) {
        return new Fold(
                subjects.stream()
                        .filter(subject -> !tested.contains(subject.code()))
                        .map(subject -> trainOutside(subject, List.of()))
                        .toList(),
                subjects.stream()
                        .filter(subject -> tested.contains(subject.code()))
                        .map(subject -> Trial.of(subject, List.of(Interval.ALWAYS)))
                        .toList());
    }
}
