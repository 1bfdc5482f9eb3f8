package org.boutline.core.method;

import java.util.List;
import java.util.Map;

/**
 * A model's answer. Time that no bout covers has no prediction.
 *
 * @param bouts in time order and not overlapping
 * @param stages earlier steps and baselines, to be scored beside the answer
 */
public record Prediction(List<PredictedBout> bouts, List<Stage> stages) {
    public static final String BEFORE_SMOOTHING = "Before smoothing";

    /**
     * One earlier step or baseline.
     *
     * @param levelOfClass for a level of a hierarchy, the right answer for each class; otherwise empty
     */
    public record Stage(String name, List<PredictedBout> bouts, Map<String, String> levelOfClass) {
        public Stage(String name, List<PredictedBout> bouts) {
            this(name, bouts, Map.of());
        }
    }
}
