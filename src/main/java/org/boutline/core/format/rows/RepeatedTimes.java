package org.boutline.core.format.rows;

import java.util.Arrays;
import org.boutline.core.BadInputException;
import org.boutline.core.format.SignalOutput;
import org.boutline.core.format.io.Source;

/** Spreads samples that share one time stamp evenly up to the next, as exports with coarse times need. */
public final class RepeatedTimes {
    /** Takes the samples with their own times. */
    @FunctionalInterface
    public interface Next {
        void add(long timeUs, float x, float y, float z);
    }

    private static final int MOST_SHARING = 100_000;

    private final Source source;
    private final SignalOutput out;
    private final Next next;

    /** A row of another time, which waits for the row after it to show whether it has left the shared time. */
    private final float[] other = new float[3];

    private long otherUs;
    private boolean hasOther;
    private float[] pending = new float[3 * 256];
    private int count;
    private boolean shared;
    private long stampUs;
    private long lastIntervalUs;
    private double lastStepUs;

    RepeatedTimes(Source source, SignalOutput out, Next next) {
        this.next = next;
        this.source = source;
        this.out = out;
    }

    void add(long timeUs, float[] xyz) {
        if (hasOther) {
            hasOther = false;
            // A row between two of one time has that time too, whatever it says.
            take(timeUs == stampUs ? stampUs : otherUs, other);
        }
        if (count > 0 && timeUs != stampUs && (count > 1 || shared)) {
            System.arraycopy(xyz, 0, other, 0, 3);
            otherUs = timeUs;
            hasOther = true;
        } else {
            take(timeUs, xyz);
        }
    }

    void finish() {
        if (hasOther) {
            take(otherUs, other);
        }
        flush();
    }

    private void take(long timeUs, float[] xyz) {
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

    private void flush() {
        shared = count > 1;
        if (count > 1 && lastStepUs == 0) {
            throw stuck();
        }
        if (count > 1 && lastIntervalUs > 0) {
            out.warn("Some rows share one time, and were spread evenly up to the next time.");
        }
        for (int i = 0; i < count; i++) {
            next.add(stampUs + Math.round(i * lastStepUs), pending[3 * i], pending[3 * i + 1], pending[3 * i + 2]);
        }
        count = 0;
    }

    private BadInputException stuck() {
        return source.refusal("Its times do not advance. A spreadsheet may have cut off their seconds or digits: "
                + "use the original export.");
    }
}
