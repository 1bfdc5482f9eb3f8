package org.boutline.core.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class IntervalsTest {
    @Provide
    Arbitrary<List<Interval>> sets() {
        return Combinators.combine(
                        Arbitraries.longs().between(0, 40), Arbitraries.longs().between(0, 9))
                .as((start, length) -> new Interval(start, start + length))
                .list()
                .ofMaxSize(6);
    }

    @Property(seed = "1", tries = 200)
    void agreesWithLogicAtEveryInstant(@ForAll("sets") List<Interval> a, @ForAll("sets") List<Interval> b) {
        for (long t = -1; t < 51; t++) {
            assertThat(has(Intervals.union(a), t)).isEqualTo(has(a, t));
            assertThat(has(Intervals.intersect(a, b), t)).isEqualTo(has(a, t) && has(b, t));
            assertThat(has(Intervals.subtract(a, b), t)).isEqualTo(has(a, t) && !has(b, t));
        }
    }

    private static boolean has(List<Interval> set, long us) {
        return set.stream().anyMatch(interval -> interval.contains(us));
    }
}
