package org.boutline.core.method.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Wearer;
import org.boutline.core.method.Workspace;
import org.boutline.core.method.window.Moments;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Glimpses from all through one placement's signal, found without labels. A week costs no more than a working day. */
record Survey(List<List<Period>> stretches) {
    private static final long LOOK_US = Micros.MINUTE;
    private static final int MOST_LOOKS = 480;
    private static final int MOST_MOVING = 8;
    private static final int MOST_STILL = 4;

    /** A part of a stretch, and some glimpses of its middle minute. */
    record Period(Interval span, List<Glimpse> glimpses) {}

    static Survey of(Wearer wearer, String placement, double rateHz, Workspace workspace) {
        return wearer.signal(placement, SignalKind.ACCELERATION)
                .map(signal -> workspace
                        .cache()
                        .get(
                                List.of(Survey.class, wearer.code(), placement, rateHz),
                                Math.min(MOST_LOOKS, 1 + Intervals.totalUs(signal.coverage()) / LOOK_US) * 1500,
                                () -> of(signal, rateHz, workspace)))
                .orElse(new Survey(List.of()));
    }

    private static Survey of(Signal signal, double rateHz, Workspace workspace) {
        long periodUs = Math.max(LOOK_US, Intervals.totalUs(signal.coverage()) / MOST_LOOKS);
        List<List<Period>> stretches = new ArrayList<>();
        for (Interval covered : signal.coverage()) {
            List<Period> periods = new ArrayList<>();
            stretches.add(periods);
            long count = Math.ceilDiv(covered.lengthUs(), periodUs);
            for (long i = 0; i < count; i++) {
                workspace.checkCancelled();
                Interval span = new Interval(
                        covered.startUs() + covered.lengthUs() * i / count,
                        covered.startUs() + covered.lengthUs() * (i + 1) / count);
                periods.add(new Period(span, look(signal, new Stretch(covered, rateHz), span)));
            }
        }
        return new Survey(stretches);
    }

    private static List<Glimpse> look(Signal signal, Stretch stretch, Interval span) {
        long lookUs = Math.min(LOOK_US, span.lengthUs());
        long first = stretch.nearestSample(span.startUs() + (span.lengthUs() - lookUs) / 2);
        int length = (int) Math.ceil(Glimpse.SECONDS * stretch.rateHz());
        int count =
                (int) (Math.min(Micros.toSeconds(lookUs) * stretch.rateHz(), (double) (stretch.sampleCount() - first))
                        / length);
        if (count == 0) {
            return List.of();
        }
        float[][] axes = stretch.read(signal, first, count * length);
        float[] magnitude = Moments.magnitude(axes);
        Map<Boolean, List<Glimpse>> byMoving = IntStream.range(0, count)
                .mapToObj(i -> Glimpse.of(
                        stretch.timeUs(first + (long) i * length + length / 2),
                        axes,
                        magnitude,
                        i * length,
                        (i + 1) * length))
                .collect(Collectors.partitioningBy(Glimpse::moving));
        double secondsEach = span.seconds() / count;
        return Stream.concat(
                        thin(byMoving.getOrDefault(true, List.of()), MOST_MOVING, secondsEach),
                        thin(byMoving.getOrDefault(false, List.of()), MOST_STILL, secondsEach))
                .toList();
    }

    private static Stream<Glimpse> thin(List<Glimpse> all, int most, double secondsEach) {
        int count = Math.min(most, all.size());
        return IntStream.range(0, count)
                .mapToObj(i ->
                        all.get((2 * i + 1) * all.size() / (2 * count)).standingFor(secondsEach * all.size() / count));
    }

    List<Period> periods() {
        return stretches.stream().flatMap(List::stream).toList();
    }

    Stream<Glimpse> glimpses() {
        return periods().stream().flatMap(period -> period.glimpses.stream());
    }
}
