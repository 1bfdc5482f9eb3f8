package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * Scored time by the length of the whole labelled bout that it lies in, however little of that bout was scored.
 *
 * @param bands one for each of {@link #FROM_SECONDS}
 * @param unknown time in labels that look short, but may be pieces of longer bouts
 */
public record BoutLengths(List<ScoredTime> bands, ScoredTime unknown) {
    /** A bout of this length or more is long. */
    public static final int LONG_SECONDS = 30;

    /** Where each band begins. They are part of what a run stores. */
    public static final List<Integer> FROM_SECONDS = List.of(0, 3, 10, LONG_SECONDS, 120);

    /** Short bouts that hold less of the scored time than this hardly show in a score. */
    public static final double NOTABLE_SHARE = 0.05;

    static final BoutLengths NONE =
            new BoutLengths(Collections.nCopies(FROM_SECONDS.size(), ScoredTime.NONE), ScoredTime.NONE);

    static BoutLengths of(List<BoundedBout> bouts, List<Bout> truth, ScoredSpans spans) {
        Map<String, List<Interval>> scored = Bouts.byActivity(truth);
        List<ScoredTime> bands = new ArrayList<>(NONE.bands);
        ScoredTime unknown = ScoredTime.NONE;
        for (BoundedBout bout : bouts) {
            ScoredTime time = Intervals.within(scored.getOrDefault(bout.activity(), List.of()), bout.span()).stream()
                    .map(spans::within)
                    .reduce(ScoredTime.NONE, ScoredTime::plus);
            double seconds = bout.span().seconds();
            if (seconds < LONG_SECONDS && bout.mayBeCut()) {
                unknown = unknown.plus(time);
            } else {
                int band = (int) FROM_SECONDS.stream()
                                .filter(from -> from <= seconds)
                                .count()
                        - 1;
                bands.set(band, bands.get(band).plus(time));
            }
        }
        return new BoutLengths(List.copyOf(bands), unknown);
    }

    BoutLengths plus(BoutLengths other) {
        return new BoutLengths(
                IntStream.range(0, bands.size())
                        .mapToObj(i -> bands.get(i).plus(other.bands.get(i)))
                        .toList(),
                unknown.plus(other.unknown));
    }

    /** Whether most time lies in long bouts, and hardly any in bouts that are known to be short. */
    public boolean longOnly() {
        int firstLong = FROM_SECONDS.indexOf(LONG_SECONDS);
        double inShort = seconds(bands.subList(0, firstLong));
        double inLong = seconds(bands.subList(firstLong, bands.size()));
        double all = inShort + inLong + unknown.seconds();
        return inLong > all / 2 && inShort < NOTABLE_SHARE * all;
    }

    private static double seconds(List<ScoredTime> times) {
        return times.stream().mapToDouble(ScoredTime::seconds).sum();
    }
}
