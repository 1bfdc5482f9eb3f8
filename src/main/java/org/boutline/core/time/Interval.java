package org.boutline.core.time;

import com.fasterxml.jackson.annotation.JsonIgnore;

/** The time from {@code startUs} up to, but not including, {@code endUs}. */
public record Interval(long startUs, long endUs) {
    /** Wider than any real data, yet safe to subtract and to shift. */
    public static final Interval ALWAYS = new Interval(-(1L << 60), 1L << 60);

    public Interval {
        if (endUs < startUs) {
            throw new IllegalArgumentException("An interval cannot end before it starts: " + startUs + ", " + endUs);
        }
    }

    public long lengthUs() {
        return endUs - startUs;
    }

    public double seconds() {
        return Micros.toSeconds(lengthUs());
    }

    @JsonIgnore
    public boolean isEmpty() {
        return startUs == endUs;
    }

    public boolean contains(long us) {
        return startUs <= us && us < endUs;
    }

    public boolean overlaps(Interval other) {
        return Math.max(startUs, other.startUs) < Math.min(endUs, other.endUs);
    }

    /** The time in both, which may be empty. */
    public Interval intersect(Interval other) {
        long start = Math.max(startUs, other.startUs);
        return new Interval(start, Math.max(start, Math.min(endUs, other.endUs)));
    }

    /** The shortest interval that holds both. */
    public Interval hull(Interval other) {
        return new Interval(Math.min(startUs, other.startUs), Math.max(endUs, other.endUs));
    }
}
