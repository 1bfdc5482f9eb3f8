package org.boutline.core.bout;

import org.boutline.core.time.Interval;

/** A stretch of time spent in one activity. */
public record Bout(long startUs, long endUs, String activity) {
    public Bout(Interval span, String activity) {
        this(span.startUs(), span.endUs(), activity);
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }
}
