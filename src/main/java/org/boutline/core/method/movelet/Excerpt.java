package org.boutline.core.method.movelet;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.method.Stretch;
import org.boutline.core.method.Wearer;
import org.boutline.core.signal.SignalKind;

/** Some of a stretch's samples at several placements, as x, y and z of each in turn. */
record Excerpt(long firstSample, float[][] channels) {
    static Excerpt read(Wearer wearer, List<String> placements, Stretch stretch, long from, long to) {
        return new Excerpt(
                from,
                placements.stream()
                        .map(placement -> wearer.signal(placement, SignalKind.ACCELERATION)
                                .orElseThrow())
                        .flatMap(signal -> Arrays.stream(stretch.read(signal, from, (int) (to - from))))
                        .toArray(float[][]::new));
    }

    /** Enough to hold every movelet that covers any of the samples from {@code from} up to {@code to}. */
    static Excerpt covering(Wearer wearer, List<String> placements, Stretch stretch, long from, long to, int length) {
        return read(
                wearer,
                placements,
                stretch,
                Math.max(0, from - length + 1),
                Math.min(stretch.sampleCount(), to + length - 1));
    }

    int indexOf(long sample) {
        return (int) (sample - firstSample);
    }
}
