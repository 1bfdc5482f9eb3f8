package org.boutline.core.report.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.junit.jupiter.api.Test;

class EventErrorsTest {
    @Test
    void matchesTheWorkedExample() {
        EventErrors errors = EventErrors.of(
                spans(40, 60, 70, 75, 90, 100, 125, 135, 150, 157, 187, 220),
                spans(10, 20, 45, 52, 65, 80, 120, 180, 195, 200, 207, 213),
                spans(2, 241));

        assertThat(errors).isEqualTo(new EventErrors(40, 91, 10, 15, 10, 28, 10, 7, 13, 15));
    }

    @Test
    void findsNoNeighbourAcrossTimeThatWasNotScored() {
        EventErrors errors = EventErrors.of(spans(0, 10), spans(0, 25), spans(0, 10, 20, 30));

        assertThat(errors).isEqualTo(new EventErrors(10, 5, 5, 0, 0, 0, 0, 0, 0, 0));
    }

    @Test
    void agreesWithAWalkOverEachSecond() {
        Random random = new Random(1);
        for (int trial = 0; trial < 100; trial++) {
            // 0 is neither, 1 labelled alone, 2 predicted alone and 3 both.
            int[] states = random.ints(60, 0, 4).toArray();
            double[][] seconds = new double[4][4];
            for (int at = 0; at < states.length; at++) {
                seconds[states[at]][(hitBeside(states, at, -1) ? 2 : 0) + (hitBeside(states, at, 1) ? 1 : 0)]++;
            }
            double[] added = seconds[2];
            double[] missed = seconds[1];

            assertThat(EventErrors.of(where(states, 1), where(states, 2), spans(0, 60)))
                    .isEqualTo(new EventErrors(
                            Arrays.stream(seconds[3]).sum(),
                            Arrays.stream(seconds[0]).sum(),
                            added[0],
                            added[3],
                            added[1],
                            added[2],
                            missed[0],
                            missed[3],
                            missed[1],
                            missed[2]));
        }
    }

    private static boolean hitBeside(int[] states, int from, int direction) {
        for (int at = from; at >= 0 && at < states.length; at += direction) {
            if (states[at] != states[from]) {
                return states[at] == 3;
            }
        }
        return false;
    }

    private static List<Interval> where(int[] states, int bit) {
        return IntStream.range(0, states.length)
                .filter(at -> (states[at] & bit) != 0)
                .mapToObj(at -> spans(at, at + 1).getFirst())
                .toList();
    }

    private static List<Interval> spans(int... edges) {
        return IntStream.range(0, edges.length / 2)
                .mapToObj(i -> new Interval(edges[2 * i] * Micros.SECOND, edges[2 * i + 1] * Micros.SECOND))
                .toList();
    }
}
