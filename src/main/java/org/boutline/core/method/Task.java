package org.boutline.core.method;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.Activity;

/**
 * What is to be learnt.
 *
 * @param classes what a model tells apart; methods refer to them by index
 * @param placements those that the model predicts from
 * @param ratesHz the lowest nominal rate of each of the study's placements that has acceleration
 */
public record Task(
        List<Activity> classes, List<String> placements, Map<String, Double> ratesHz, Settings settings, long seed) {
    public List<String> classNames() {
        return classes.stream().map(Activity::name).toList();
    }

    /** The task's placements that have acceleration; the others add only GPS or heart rate. */
    public List<String> accelerometers() {
        return placements.stream().filter(ratesHz::containsKey).toList();
    }

    public double rateHz(String placement) {
        return Objects.requireNonNull(ratesHz.get(placement), placement);
    }

    /** The rate that all the task's accelerometers reach. */
    public double commonRateHz() {
        return accelerometers().stream().mapToDouble(this::rateHz).min().orElseThrow();
    }
}
