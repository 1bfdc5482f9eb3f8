package org.boutline.core.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;

/** Conversions to and from microseconds since 1970. A device's wall clock counts as if it ran in UTC. */
public final class Micros {
    public static final long MILLISECOND = 1_000;
    public static final long SECOND = 1_000_000;
    public static final long MINUTE = 60 * SECOND;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    private Micros() {}

    public static long of(Instant instant) {
        return Math.addExact(Math.multiplyExact(instant.getEpochSecond(), SECOND), instant.getNano() / 1_000);
    }

    public static long ofWallClock(LocalDateTime time) {
        return of(time.toInstant(ZoneOffset.UTC));
    }

    public static long ofSeconds(double seconds) {
        return Math.round(seconds * SECOND);
    }

    public static Instant toInstant(long us) {
        return Instant.ofEpochSecond(Math.floorDiv(us, SECOND), Math.floorMod(us, SECOND) * 1_000);
    }

    public static LocalDateTime toWallClock(long us) {
        return LocalDateTime.ofInstant(toInstant(us), ZoneOffset.UTC);
    }

    public static double toSeconds(long us) {
        return (double) us / SECOND;
    }
}
