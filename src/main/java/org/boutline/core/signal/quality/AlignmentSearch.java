package org.boutline.core.signal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Matches segments spread over two signals, and draws a line through the lags that agree. */
final class AlignmentSearch {
    private static final int MOST_SEGMENTS = 24;
    private static final long LONGEST_SEGMENT_US = 20 * Micros.MINUTE;
    private static final double AGREEMENT_US = 1e6;
    private static final double MOST_DRIFT = 1e-3;

    private AlignmentSearch() {}

    static ClockAlignment run(Signal reference, Signal other, long mostLagUs) {
        if (reference.kind() != SignalKind.ACCELERATION || other.kind() != SignalKind.ACCELERATION) {
            return new ClockAlignment.NotFound("Only acceleration can be matched. Set matching points by hand.");
        }
        List<Interval> reach = reference.coverage().stream()
                .map(span -> new Interval(span.startUs() - mostLagUs, span.endUs() + mostLagUs))
                .toList();
        List<Interval> segments = segments(Intervals.intersect(reach, other.coverage()));
        if (segments.isEmpty()) {
            return new ClockAlignment.NotFound("The two recordings share less than a minute. "
                    + "Check their time zones, or set a matching point by hand.");
        }
        List<MovementMatch> matches = segments.stream()
                .flatMap(segment -> MovementMatch.find(reference, other, segment, mostLagUs).stream())
                .toList();
        if (matches.isEmpty()) {
            return new ClockAlignment.NotFound("The two recordings share no distinct movement within "
                    + Math.ceilDiv(mostLagUs, Micros.MINUTE) + " minutes of each other. Set a matching point by hand.");
        }
        List<MovementMatch> agreeing = consensus(matches);
        if (2 * agreeing.size() <= matches.size() || (agreeing.size() == 1 && segments.size() > 3)) {
            return new ClockAlignment.NotFound(
                    "Too few parts of the recordings agree on one offset. Set matching points by hand.");
        }
        return fit(agreeing, matches.size());
    }

    private static List<Interval> segments(List<Interval> shared) {
        List<Interval> all = new ArrayList<>();
        for (Interval span : shared) {
            long count = Math.ceilDiv(span.lengthUs(), LONGEST_SEGMENT_US);
            long lengthUs = span.lengthUs() / count;
            for (long i = 0; i < count && lengthUs >= Micros.MINUTE; i++) {
                all.add(new Interval(span.startUs() + i * lengthUs, span.startUs() + (i + 1) * lengthUs));
            }
        }
        int taken = Math.min(MOST_SEGMENTS, all.size());
        return IntStream.range(0, taken)
                .mapToObj(i -> all.get((2 * i + 1) * all.size() / (2 * taken)))
                .toList();
    }

    /** The most matches that lie on a line through any one or two of them. */
    private static List<MovementMatch> consensus(List<MovementMatch> matches) {
        List<MovementMatch> best = List.of();
        for (MovementMatch a : matches) {
            for (MovementMatch b : matches) {
                double slope = a.atUs() == b.atUs() ? 0 : (b.lagUs() - a.lagUs()) / (b.atUs() - a.atUs());
                List<MovementMatch> near = matches.stream()
                        .filter(m -> Math.abs(a.lagUs() + slope * (m.atUs() - a.atUs()) - m.lagUs()) < AGREEMENT_US)
                        .toList();
                best = Math.abs(slope) <= MOST_DRIFT && near.size() > best.size() ? near : best;
            }
        }
        return best;
    }

    private static ClockAlignment fit(List<MovementMatch> agreeing, int matches) {
        long anchorUs = agreeing.getFirst().atUs();
        Regression line = new Regression();
        agreeing.forEach(match -> line.add((double) (match.atUs() - anchorUs), match.lagUs(), match.correlation()));
        boolean drifts = agreeing.size() > 2 && agreeing.getLast().atUs() - anchorUs >= Micros.HOUR;
        double offsetUs = drifts
                ? line.intercept()
                : agreeing.stream().mapToDouble(MovementMatch::lagUs).average().orElseThrow();
        return new ClockAlignment.Found(
                anchorUs,
                Math.round(offsetUs),
                drifts ? line.slope() * 1e6 : 0,
                Math.min(1, line.weight() / matches),
                agreeing.size());
    }
}
