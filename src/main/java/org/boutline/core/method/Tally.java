package org.boutline.core.method;

import org.boutline.core.Progress;

/** Adds up the progress of equal parts that may run at once. The total never moves backwards. */
public final class Tally {
    private final Progress whole;
    private final double[] done;
    private double total;

    public Tally(Progress whole, int parts) {
        this.whole = whole;
        this.done = new double[parts];
    }

    /** The progress of one part, which always shows this message. */
    public Progress part(int index, String message) {
        return (fraction, _) -> advance(index, fraction, message);
    }

    private synchronized void advance(int index, double fraction, String message) {
        if (fraction > done[index]) {
            total += fraction - done[index];
            done[index] = fraction;
        }
        whole.report(Math.min(1, total / done.length), message);
    }
}
