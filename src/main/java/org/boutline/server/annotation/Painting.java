package org.boutline.server.annotation;

import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Bouts that exclude each other, where each new one covers what was there. */
final class Painting {
    private final NavigableMap<Long, LabelledBout> byStart = new TreeMap<>();

    void paint(LabelledBout bout) {
        long from = Objects.requireNonNullElse(byStart.floorKey(bout.startUs()), bout.startUs());
        var near = byStart.subMap(from, bout.endUs());
        List<LabelledBout> remains = LabelledBout.outside(near.values(), List.of(bout.span()));
        near.clear();
        remains.forEach(part -> byStart.put(part.startUs(), part));
        byStart.put(bout.startUs(), bout);
    }

    Stream<LabelledBout> bouts() {
        return byStart.values().stream();
    }
}
