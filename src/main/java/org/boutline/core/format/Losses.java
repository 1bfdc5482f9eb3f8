package org.boutline.core.format;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.time.Interval;

/** The spans of a recording that are missing or worthless, each with its reason. */
final class Losses {
    /** Damage is met before it is known where the data resume. */
    private record Damage(long afterUs, long estimateUs, String reason) {}

    private static final int MOST_LISTED = 10_000;

    private final List<Damage> damages = new ArrayList<>();
    private final List<LostSpan> worthless = new ArrayList<>();

    /** @param afterUs the time of the last good sample, or {@link Long#MIN_VALUE} */
    void add(long afterUs, long estimateUs, String reason) {
        if (!damages.isEmpty() && damages.getLast().afterUs() == afterUs) {
            Damage earlier = damages.removeLast();
            damages.add(new Damage(afterUs, earlier.estimateUs() + estimateUs, earlier.reason()));
        } else if (damages.size() < MOST_LISTED) {
            damages.add(new Damage(afterUs, estimateUs, reason));
        }
    }

    void addWorthless(Interval span, String reason) {
        if (worthless.size() < MOST_LISTED) {
            worthless.add(new LostSpan(span, reason));
        }
    }

    /** Each damage takes the gap that follows it; at either end of the recording, its estimate. */
    List<LostSpan> resolve(List<Interval> coverage, List<Interval> filled, long periodUs) {
        Map<Long, Long> sleepEnds =
                filled.stream().collect(Collectors.toMap(Interval::startUs, Interval::endUs, Math::max));
        List<LostSpan> lost = new ArrayList<>(worthless);
        for (Damage damage : damages) {
            if (damage.afterUs() == Long.MIN_VALUE) {
                long firstUs = coverage.getFirst().startUs();
                lost.add(new LostSpan(new Interval(firstUs - damage.estimateUs(), firstUs), damage.reason()));
                continue;
            }
            long startUs = sleepEnds.getOrDefault(damage.afterUs() + periodUs, damage.afterUs() + periodUs);
            // A reader may still be holding one sample back when it meets the damage.
            int next = SampleTimes.firstEndingAfter(coverage, startUs + periodUs + periodUs / 2);
            long gapUs = next == 0 ? Long.MIN_VALUE : coverage.get(next - 1).endUs();
            if (gapUs >= startUs) {
                long endUs = next < coverage.size()
                        ? coverage.get(next).startUs()
                        : gapUs + Math.max(periodUs, damage.estimateUs());
                lost.add(new LostSpan(new Interval(gapUs, endUs), damage.reason()));
            }
        }
        return lost.stream()
                .filter(loss -> !loss.span().isEmpty())
                .distinct()
                .sorted(Comparator.comparingLong(loss -> loss.span().startUs()))
                .toList();
    }
}
