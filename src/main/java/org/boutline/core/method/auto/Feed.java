package org.boutline.core.method.auto;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Wearer;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.jspecify.annotations.Nullable;

/** One placement's motion at an even rate: three axes of acceleration, and three of a gyroscope if it is asked for. */
interface Feed {
    /** The stretches without a break, in order. Two may touch. */
    List<Interval> stretches();

    /** Samples of one of the stretches, by channel. */
    float[][] read(Stretch stretch, long firstSample, int count);

    /** The wearer's signal, with the device turned back to how it is usually worn. */
    static Feed of(Wearer wearer, String placement, boolean gyroscope, Wearing wearing) {
        List<SignalKind> kinds =
                gyroscope ? List.of(SignalKind.ACCELERATION, SignalKind.GYROSCOPE) : List.of(SignalKind.ACCELERATION);
        List<Signal> signals = kinds.stream()
                .flatMap(kind -> wearer.signal(placement, kind).stream())
                .toList();
        List<Interval> stretches = signals.size() < kinds.size()
                ? List.of()
                : Stretch.within(
                        wearing.sessions().stream().map(Wearing.Session::span).toList(),
                        signals.stream()
                                .map(Signal::coverage)
                                .reduce(Intervals::intersect)
                                .orElseThrow());
        return new Feed() {
            @Override
            public List<Interval> stretches() {
                return stretches;
            }

            @Override
            public float[][] read(Stretch stretch, long firstSample, int count) {
                Turn turn = wearing.at(stretch.span().startUs()).turn();
                return signals.stream()
                        .flatMap(signal -> Arrays.stream(turn.apply(stretch.read(signal, firstSample, count))))
                        .toArray(float[][]::new);
            }
        };
    }

    /** The stretch that holds the instant, if any does. */
    default @Nullable Interval stretchAt(long atUs) {
        List<Interval> stretches = stretches();
        int index = SampleTimes.firstEndingAfter(stretches, atUs);
        return index < stretches.size() && stretches.get(index).contains(atUs) ? stretches.get(index) : null;
    }
}
