package org.boutline.core.method.auto;

import java.util.function.IntConsumer;
import org.boutline.core.method.learn.Vectors;
import org.boutline.core.method.window.Grid;
import org.boutline.core.time.Micros;

/**
 * Judges only the windows that can change the answer. It takes every few, and looks between two of them only if they
 * disagree, so fine steps cost little during long bouts.
 *
 * @param judge fills in the verdicts at one index
 */
record Skimmer(Verdicts verdicts, Grid grid, IntConsumer judge) {
    /** A step is at most a sixth of the briefest class's typical bout, so such a bout cannot hide in a stride. */
    private static final int MOST_STEPS = 4;

    private static final long LONGEST_STRIDE_US = Micros.SECOND;

    /** Two windows agree if one class leads both by this much, or if their evidence is within the next of each other. */
    private static final float CLEAR_LEAD = 1.5f;

    private static final float LITTLE_CHANGE = 0.3f;

    /** Fills in the windows from {@code first} up to {@code end}, which all have signal. */
    void fill(int first, int end) {
        int stride = Math.clamp(LONGEST_STRIDE_US / grid.stepUs(), 1, MOST_STEPS);
        if (first < end) {
            judge.accept(first);
        }
        for (int from = first; from < end - 1; from += stride) {
            int to = Math.min(end - 1, from + stride);
            judge.accept(to);
            between(from, to);
        }
    }

    private void between(int from, int to) {
        if (to - from < 2) {
            return;
        }
        int middle = (from + to) / 2;
        if (agree(verdicts.evidence()[from], verdicts.evidence()[to])) {
            for (int i = from + 1; i < to; i++) {
                int nearer = i <= middle ? from : to;
                verdicts.evidence()[i] = verdicts.evidence()[nearer];
                verdicts.positions()[i] = verdicts.positions()[nearer];
                verdicts.strangeness()[i] = verdicts.strangeness()[nearer];
            }
        } else {
            judge.accept(middle);
            between(from, middle);
            between(middle, to);
        }
    }

    private static boolean agree(float[] one, float[] other) {
        int leader = Vectors.argMax(one);
        return Math.min(Evidence.lead(one, leader), Evidence.lead(other, leader)) > CLEAR_LEAD
                || Vectors.squaredDistance(one, other) < LITTLE_CHANGE * LITTLE_CHANGE;
    }
}
