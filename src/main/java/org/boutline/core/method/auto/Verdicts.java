package org.boutline.core.method.auto;

import java.util.Arrays;

/**
 * What one source, or several together, make of a row of windows. Entries must not be changed, as windows may share one.
 *
 * @param evidence for each class, or null where there is no signal
 * @param strangeness how unlike the training each window is: 0 for a stranger's usual one, and NaN if it is not known
 * @param positions along a motion source's discriminants; otherwise null
 */
record Verdicts(float[][] evidence, float[] strangeness, float[][] positions) {
    static Verdicts none(int count) {
        float[] strangeness = new float[count];
        Arrays.fill(strangeness, Float.NaN);
        return new Verdicts(new float[count][], strangeness, new float[count][]);
    }

    int count() {
        return evidence.length;
    }
}
