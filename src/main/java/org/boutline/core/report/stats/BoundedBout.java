package org.boutline.core.report.stats;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.boutline.core.bout.Bout;
import org.boutline.core.bout.Bouts;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** A labelled bout, with what the labels say of the time beyond each of its ends. */
record BoundedBout(String activity, Interval span, End start, End end) {
    /** Labels this close together touch: people and files are no more exact. */
    private static final long TOUCHING_US = Micros.SECOND;

    /** Room for the unlabelled pause between two steps of a protocol. */
    private static final long LONGEST_PAUSE_US = Micros.MINUTE;

    enum End {
        /** Another activity touches it. */
        CHANGE,
        /** Another activity comes next, after a short unlabelled pause. */
        PAUSE,
        /** The same activity comes next, or none does soon: the bout may go on where nobody labelled it. */
        OPEN
    }

    /** Joins the bouts of one activity that touch. The bouts may be in any order, and may overlap. */
    static List<BoundedBout> of(List<Bout> labelled) {
        Map<String, List<Interval>> byActivity = Bouts.byActivity(labelled);
        List<BoundedBout> bouts = new ArrayList<>();
        byActivity.forEach((activity, pieces) -> {
            List<Interval> others = Intervals.union(byActivity.entrySet().stream()
                    .filter(other -> !other.getKey().equals(activity))
                    .flatMap(other -> other.getValue().stream())
                    .toList());
            List<Interval> own = joined(pieces, others);
            for (int i = 0; i < own.size(); i++) {
                Interval span = own.get(i);
                long previousUs = i == 0 ? Long.MIN_VALUE : own.get(i - 1).endUs();
                long nextUs =
                        i == own.size() - 1 ? Long.MAX_VALUE : own.get(i + 1).startUs();
                bouts.add(new BoundedBout(
                        activity,
                        span,
                        before(span.startUs(), previousUs, others),
                        after(span.endUs(), nextUs, others)));
            }
        });
        return bouts;
    }

    /** Whether the activity may have lasted longer than the label. */
    boolean mayBeCut() {
        return start == End.OPEN || end == End.OPEN;
    }

    private static List<Interval> joined(List<Interval> pieces, List<Interval> others) {
        List<Interval> joined = new ArrayList<>(List.of(pieces.getFirst()));
        for (Interval next : pieces.subList(1, pieces.size())) {
            long fromUs = joined.getLast().endUs();
            long toUs = next.startUs();
            Interval gap = new Interval(fromUs, toUs);
            boolean touching = gap.lengthUs() <= TOUCHING_US
                    && Intervals.within(others, gap).isEmpty();
            joined.add(touching ? joined.removeLast().hull(next) : next);
        }
        return joined;
    }

    private static End before(long startUs, long previousUs, List<Interval> others) {
        List<Interval> near =
                Intervals.within(others, new Interval(Math.max(previousUs, startUs - LONGEST_PAUSE_US), startUs));
        return near.isEmpty() ? End.OPEN : across(startUs - near.getLast().endUs());
    }

    private static End after(long endUs, long nextUs, List<Interval> others) {
        List<Interval> near = Intervals.within(others, new Interval(endUs, Math.min(nextUs, endUs + LONGEST_PAUSE_US)));
        return near.isEmpty() ? End.OPEN : across(near.getFirst().startUs() - endUs);
    }

    private static End across(long gapUs) {
        return gapUs <= TOUCHING_US ? End.CHANGE : End.PAUSE;
    }
}
