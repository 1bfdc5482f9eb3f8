package org.boutline.core.method;

import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;

/**
 * A stretch of time that a model takes for one activity.
 *
 * @param confidence from 0 to 1: the model's mean belief in the activity over the bout
 */
public record PredictedBout(long startUs, long endUs, String activity, double confidence) {
    public Interval span() {
        return new Interval(startUs, endUs);
    }

    public Bout bout() {
        return new Bout(startUs, endUs, activity);
    }
}
