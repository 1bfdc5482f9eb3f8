package org.boutline.core.time;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Sets of time. Arguments may be in any order and overlap; results are sorted, and no two of them touch. */
public final class Intervals {
    private Intervals() {}

    public static List<Interval> union(Collection<Interval> intervals) {
        List<Interval> sorted = new ArrayList<>(intervals);
        sorted.sort(Comparator.comparingLong(Interval::startUs));
        List<Interval> merged = new ArrayList<>();
        for (Interval next : sorted) {
            if (next.isEmpty()) {
                continue;
            }
            if (!merged.isEmpty() && next.startUs() <= merged.getLast().endUs()) {
                merged.add(merged.removeLast().hull(next));
            } else {
                merged.add(next);
            }
        }
        return merged;
    }

    public static List<Interval> intersect(Collection<Interval> first, Collection<Interval> second) {
        List<Interval> a = union(first);
        List<Interval> b = union(second);
        List<Interval> common = new ArrayList<>();
        int i = 0;
        int j = 0;
        while (i < a.size() && j < b.size()) {
            if (a.get(i).overlaps(b.get(j))) {
                common.add(a.get(i).intersect(b.get(j)));
            }
            if (a.get(i).endUs() < b.get(j).endUs()) {
                i++;
            } else {
                j++;
            }
        }
        return common;
    }

    public static List<Interval> subtract(Collection<Interval> from, Collection<Interval> removed) {
        List<Interval> rest = new ArrayList<>();
        long start = Long.MIN_VALUE;
        for (Interval hole : union(removed)) {
            rest.add(new Interval(start, hole.startUs()));
            start = hole.endUs();
        }
        rest.add(new Interval(start, Long.MAX_VALUE));
        return intersect(from, rest);
    }

    /** The parts of a set within one span, found by bisection. Here the set must already be a {@link #union}. */
    public static List<Interval> within(List<Interval> sorted, Interval span) {
        int found = Collections.binarySearch(
                sorted, new Interval(span.startUs(), span.startUs()), Comparator.comparingLong(Interval::endUs));
        List<Interval> parts = new ArrayList<>();
        for (int i = Math.abs(found + 1); i < sorted.size() && sorted.get(i).overlaps(span); i++) {
            parts.add(sorted.get(i).intersect(span));
        }
        return parts;
    }

    /** The time covered, with overlaps counted once. */
    public static long totalUs(Collection<Interval> intervals) {
        return union(intervals).stream().mapToLong(Interval::lengthUs).sum();
    }
}
