package org.boutline.core.method;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.study.SubjectData;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** A subject's signals without the labels: all that a model may see when it predicts. */
public record Wearer(String code, Map<String, List<Signal>> signals) {
    public static Wearer of(SubjectData subject) {
        return new Wearer(subject.code(), subject.signals());
    }

    public Optional<Signal> signal(String placement, SignalKind kind) {
        return signals.getOrDefault(placement, List.of()).stream()
                .filter(signal -> signal.kind() == kind)
                .findFirst();
    }

    /** The time that has acceleration at this placement. */
    public List<Interval> coverage(String placement) {
        return signal(placement, SignalKind.ACCELERATION).map(Signal::coverage).orElse(List.of());
    }

    public List<Interval> coverageOfAny(List<String> placements) {
        return Intervals.union(placements.stream()
                .flatMap(placement -> coverage(placement).stream())
                .toList());
    }

    public List<Interval> coverageOfAll(List<String> placements) {
        return placements.stream()
                .map(this::coverage)
                .reduce(Intervals::intersect)
                .orElse(List.of());
    }
}
