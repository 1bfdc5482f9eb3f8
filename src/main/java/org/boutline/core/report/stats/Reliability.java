package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.boutline.core.evaluation.SubjectResult;
import org.boutline.core.method.PredictedBout;

/**
 * Whether a model is right as often as its confidence says: the reliability diagram and expected calibration error of
 * Guo, Pleiss, Sun and Weinberger (2017), counted by time. Each scored instant has the confidence of its predicted
 * bout. Time without a prediction has no confidence, and is left out.
 *
 * @param bins ten of equal width, lowest first; each holds its lower edge, and the last holds 1 too
 */
public record Reliability(List<Bin> bins) {
    public static final int BINS = 10;
    public static final Reliability NONE = new Reliability(Collections.nCopies(BINS, new Bin(ScoredTime.NONE, 0)));

    /** @param expectedSeconds the time that would be right if the confidence were true */
    public record Bin(ScoredTime time, double expectedSeconds) {
        /** The mean over time; undefined for an empty bin. */
        public OptionalDouble confidence() {
            return time.seconds() > 0 ? OptionalDouble.of(expectedSeconds / time.seconds()) : OptionalDouble.empty();
        }

        Bin plus(Bin other) {
            return new Bin(time.plus(other.time), expectedSeconds + other.expectedSeconds);
        }
    }

    /** Pools the subjects' time. */
    public static Reliability of(List<SubjectResult> subjects) {
        return subjects.stream()
                .map(subject -> of(subject.bouts(), ScoredSpans.of(subject)))
                .reduce(NONE, Reliability::plus);
    }

    static Reliability of(List<PredictedBout> bouts, ScoredSpans spans) {
        List<Bin> bins = new ArrayList<>(NONE.bins);
        for (PredictedBout bout : bouts) {
            if (!Double.isNaN(bout.confidence())) {
                double confidence = Math.clamp(bout.confidence(), 0, 1);
                int index = Math.min(BINS - 1, (int) (confidence * BINS));
                ScoredTime time = spans.within(bout.span());
                bins.set(index, bins.get(index).plus(new Bin(time, confidence * time.seconds())));
            }
        }
        return new Reliability(List.copyOf(bins));
    }

    public Reliability plus(Reliability other) {
        return new Reliability(IntStream.range(0, BINS)
                .mapToObj(i -> bins.get(i).plus(other.bins.get(i)))
                .toList());
    }

    /** All bins as one. */
    public Bin total() {
        return bins.stream().reduce(Bin::plus).orElseThrow();
    }

    /**
     * The gap between confidence and accuracy, averaged over the bins by their time: from 0, the best, to 1. Undefined
     * if no scored time has a prediction.
     */
    public OptionalDouble expectedError() {
        double seconds = total().time.seconds();
        double gapSeconds = bins.stream()
                .mapToDouble(bin -> Math.abs(bin.expectedSeconds - bin.time.correctSeconds()))
                .sum();
        return seconds > 0 ? OptionalDouble.of(gapSeconds / seconds) : OptionalDouble.empty();
    }
}
