package org.boutline.core;

/** How long work says how far it is, and learns that it should stop. Safe to call from any thread, and cheap. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (fraction, message) -> {};

    /**
     * Says how far the work is.
     *
     * @param fraction from 0 to 1
     * @throws java.util.concurrent.CancellationException when the work was cancelled
     */
    void report(double fraction, String message);

    /** The progress of one step, which fills the range {@code from} to {@code to} of this one. */
    default Progress part(double from, double to) {
        return (fraction, message) -> report(from + fraction * (to - from), message);
    }
}
