package org.boutline.core.format;

import java.util.Arrays;
import org.boutline.core.BadInputException;
import org.boutline.core.format.io.Source;

/** Spreads samples that share one time stamp evenly up to the next, as exports with coarse times need. */
final class RepeatedTimes {
    private static final int MOST_SHARING = 100_000;

    private final Source source;
    private final SignalOutput out;
    private float[] pending = new float[3 * 256];
    private int count;
    private long stampUs;
    private long lastIntervalUs;
    private double lastStepUs;

    RepeatedTimes(Source source, SignalOutput out) {
        this.source = source;
        this.out = out;
    }

    void add(long timeUs, float[] xyz) {
        if (count > 0 && timeUs != stampUs) {
            long intervalUs = timeUs - stampUs;
            boolean gap = lastIntervalUs > 0 && intervalUs > 3 * lastIntervalUs && lastStepUs * count < intervalUs;
            if (intervalUs > 0 && !gap) {
                lastStepUs = (double) intervalUs / count;
                lastIntervalUs = intervalUs;
            }
            flush();
        }
        if (count == MOST_SHARING) {
            throw stuck();
        }
        if (3 * count == pending.length) {
            pending = Arrays.copyOf(pending, 2 * pending.length);
        }
        System.arraycopy(xyz, 0, pending, 3 * count++, 3);
        stampUs = timeUs;
    }

    void flush() {
        if (count > 1 && lastStepUs == 0) {
            throw stuck();
        }
        if (count > 1 && lastIntervalUs > 0) {
            out.warn("Some rows share one time, and were spread evenly up to the next time.");
        }
        for (int i = 0; i < count; i++) {
            out.add(stampUs + Math.round(i * lastStepUs), pending[3 * i], pending[3 * i + 1], pending[3 * i + 2]);
        }
        count = 0;
    }

    private BadInputException stuck() {
        return source.refusal("Its times do not advance. A spreadsheet may have cut off their seconds or digits: "
                + "use the original export.");
    }
}
