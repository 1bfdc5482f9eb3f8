package org.boutline.core.report.stats;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/**
 * One activity's time, in seconds, by the kind of error (Ward, Lukowicz and Gellersen 2011). Each wrong piece of time
 * is named by whether a true positive touches it on neither side, on both, after it only, or before it only.
 */
public record EventErrors(
        double truePositive,
        double trueNegative,
        double insertion,
        double merge,
        double startOverfill,
        double endOverfill,
        double deletion,
        double fragmentation,
        double startUnderfill,
        double endUnderfill) {
    public static final EventErrors NONE = new EventErrors(0, 0, 0, 0, 0, 0, 0, 0, 0, 0);

    /** Only the scored time counts, so a piece has no neighbour on a side where scoring stops. */
    public static EventErrors of(List<Interval> truth, List<Interval> predicted, List<Interval> scored) {
        List<Interval> labelled = Intervals.intersect(truth, scored);
        List<Interval> claimed = Intervals.intersect(predicted, scored);
        List<Interval> hits = Intervals.intersect(labelled, claimed);
        Pieces added = Pieces.of(Intervals.subtract(claimed, labelled), hits);
        Pieces missed = Pieces.of(Intervals.subtract(labelled, claimed), hits);
        return new EventErrors(
                seconds(hits),
                seconds(Intervals.subtract(Intervals.subtract(scored, labelled), claimed)),
                added.alone,
                added.between,
                added.leading,
                added.trailing,
                missed.alone,
                missed.between,
                missed.leading,
                missed.trailing);
    }

    public EventErrors plus(EventErrors other) {
        return new EventErrors(
                truePositive + other.truePositive, trueNegative + other.trueNegative,
                insertion + other.insertion, merge + other.merge,
                startOverfill + other.startOverfill, endOverfill + other.endOverfill,
                deletion + other.deletion, fragmentation + other.fragmentation,
                startUnderfill + other.startUnderfill, endUnderfill + other.endUnderfill);
    }

    private static double seconds(List<Interval> spans) {
        return Micros.toSeconds(Intervals.totalUs(spans));
    }

    private record Pieces(double alone, double between, double leading, double trailing) {
        static Pieces of(List<Interval> wrong, List<Interval> hits) {
            Set<Long> startsUs = hits.stream().map(Interval::startUs).collect(Collectors.toSet());
            Set<Long> endsUs = hits.stream().map(Interval::endUs).collect(Collectors.toSet());
            double[][] byBeforeAndAfter = new double[2][2];
            for (Interval piece : wrong) {
                byBeforeAndAfter[endsUs.contains(piece.startUs()) ? 1 : 0][startsUs.contains(piece.endUs()) ? 1 : 0] +=
                        piece.seconds();
            }
            return new Pieces(
                    byBeforeAndAfter[0][0], byBeforeAndAfter[1][1], byBeforeAndAfter[0][1], byBeforeAndAfter[1][0]);
        }
    }
}
