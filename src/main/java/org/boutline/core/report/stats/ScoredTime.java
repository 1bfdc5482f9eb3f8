package org.boutline.core.report.stats;

import java.util.OptionalDouble;

/** An amount of scored time, and how much of it was predicted correctly. */
public record ScoredTime(double seconds, double correctSeconds) {
    public static final ScoredTime NONE = new ScoredTime(0, 0);

    public ScoredTime plus(ScoredTime other) {
        return new ScoredTime(seconds + other.seconds, correctSeconds + other.correctSeconds);
    }

    /** Undefined without any time. */
    public OptionalDouble accuracy() {
        return seconds > 0 ? OptionalDouble.of(correctSeconds / seconds) : OptionalDouble.empty();
    }
}
