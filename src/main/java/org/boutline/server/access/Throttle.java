package org.boutline.server.access;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.LinkedHashMap;
import java.util.Map;

/** Counts tries, such as wrong passwords, by key. Past an allowance, each further one doubles the wait before the next try. */
public final class Throttle {
    private static final Duration FIRST_WAIT = Duration.ofSeconds(30);
    private static final int MOST_DOUBLINGS = 5;
    private static final Duration MEMORY = Duration.ofHours(1);
    private static final int MOST_KEYS = 50_000;

    private record Failures(int count, Instant last) {}

    private final int allowance;
    private final InstantSource clock;
    private final Map<String, Failures> failures = new LinkedHashMap<>() {
        @Override
        protected boolean removeEldestEntry(Map.Entry<String, Failures> eldest) {
            return size() > MOST_KEYS;
        }
    };

    public Throttle(int allowance, InstantSource clock) {
        this.allowance = allowance;
        this.clock = clock;
    }

    public synchronized boolean blocks(String key) {
        Failures past = failures.get(key);
        if (past == null || past.count() < allowance) {
            return false;
        }
        Duration wait = FIRST_WAIT.multipliedBy(1L << Math.min(past.count() - allowance, MOST_DOUBLINGS));
        return clock.instant().isBefore(past.last().plus(wait));
    }

    public synchronized void fail(String key) {
        Instant now = clock.instant();
        Failures past = failures.remove(key);
        boolean recent = past != null && now.isBefore(past.last().plus(MEMORY));
        failures.put(key, new Failures(past != null && recent ? past.count() + 1 : 1, now));
    }

    synchronized void forget(String key) {
        failures.remove(key);
    }
}
