package org.boutline.core.agreement;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * How well two annotators' bouts coincide, within the time that both labelled. Each bout of either is set against the
 * other's bout of the same label that fits it best. Overlap is the shared time over the joint time.
 */
public final class BoutMatch {
    private static final double MATCHED_OVERLAP = 0.5;

    private final List<Double> boundarySeconds = new ArrayList<>();
    private int bouts;
    private int matched;
    private double overlap;

    /**
     * @param matchedPercent the bouts whose overlap is at least a half
     * @param medianBoundarySeconds between the starts, and between the ends, of those bouts; null if there are none
     */
    public record Summary(
            int bouts,
            double meanOverlap,
            double matchedPercent,
            @Nullable Double medianBoundarySeconds) {}

    /** Adds one subject. */
    public void add(List<Bout> first, List<Bout> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return;
        }
        List<Interval> common = Intervals.intersect(Bouts.spans(first), Bouts.spans(second));
        Map<String, List<Interval>> a = Bouts.byActivity(Bouts.clip(first, common));
        Map<String, List<Interval>> b = Bouts.byActivity(Bouts.clip(second, common));
        a.forEach((label, spans) -> match(spans, b.getOrDefault(label, List.of())));
        b.forEach((label, spans) -> match(spans, a.getOrDefault(label, List.of())));
    }

    /** Null when the two share no bouts to compare. */
    public @Nullable Summary summary() {
        if (bouts == 0) {
            return null;
        }
        double[] sorted = boundarySeconds.stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        Double median = sorted.length == 0 ? null : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        return new Summary(bouts, overlap / bouts, 100.0 * matched / bouts, median);
    }

    private void match(List<Interval> own, List<Interval> others) {
        int first = 0;
        for (Interval bout : own) {
            while (first < others.size() && others.get(first).endUs() <= bout.startUs()) {
                first++;
            }
            double best = 0;
            Interval partner = bout;
            for (int i = first; i < others.size() && others.get(i).startUs() < bout.endUs(); i++) {
                Interval other = others.get(i);
                double share =
                        bout.intersect(other).seconds() / bout.hull(other).seconds();
                if (share > best) {
                    best = share;
                    partner = other;
                }
            }
            bouts++;
            overlap += best;
            if (best >= MATCHED_OVERLAP) {
                matched++;
                boundarySeconds.add(Micros.toSeconds(Math.abs(bout.startUs() - partner.startUs())));
                boundarySeconds.add(Micros.toSeconds(Math.abs(bout.endUs() - partner.endUs())));
            }
        }
    }
}
