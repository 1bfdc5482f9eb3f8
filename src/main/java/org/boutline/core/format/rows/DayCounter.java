package org.boutline.core.format.rows;

import org.boutline.core.time.Micros;

/** Gives times of day their days, moving on at midnight. One wrong time does not move the others. */
public final class DayCounter {
    /** A time this much before the last is out of order, and one further back is on the next day. */
    private static final long BACK_US = 2 * Micros.HOUR;

    private long settledUs;
    private long previousUs;

    /** @param startUs about when the first time is */
    public DayCounter(long startUs) {
        settledUs = startUs;
        previousUs = startUs;
    }

    public long place(long ofDayUs) {
        long followingUs = after(previousUs - Micros.MINUTE, ofDayUs);
        return see(followingUs - previousUs < Micros.MINUTE ? followingUs : after(settledUs - BACK_US, ofDayUs));
    }

    /** Takes note of a time whose day is known, and returns it. */
    public long see(long timeUs) {
        boolean agree = Math.abs(timeUs - previousUs) < Micros.MINUTE;
        if (agree || (timeUs > previousUs && previousUs > settledUs)) {
            settledUs = previousUs;
        }
        previousUs = timeUs;
        return timeUs;
    }

    private static long after(long earliestUs, long ofDayUs) {
        return Math.ceilDiv(earliestUs - ofDayUs, Micros.DAY) * Micros.DAY + ofDayUs;
    }
}
