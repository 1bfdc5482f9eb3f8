package org.boutline.core.method;

import java.util.List;
import java.util.Optional;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** A way to learn activities from labelled signal. It holds no state, and the same training gives the same model. */
public interface Method {
    /** Stable: stored runs and models refer to it. */
    String id();

    String title();

    /** What it does and when to choose it, in plain words. */
    String description();

    String citation();

    List<Setting> settings();

    /** Whole sentences for a paper's methods section: which {@link Form} ran, and how it departs from its source. */
    default String departures(Settings settings) {
        return "";
    }

    /** What its paper set it to do. */
    default Optional<PaperTask> paperTask() {
        return Optional.empty();
    }

    /** Whether it takes several placements at once. */
    default boolean combinesPlacements() {
        return true;
    }

    /** Whether it is cheap enough to train again on demand, so that {@link Model#explain} can answer a click. */
    default boolean explainsInstants() {
        return false;
    }

    /** The length of unbroken signal that it needs to learn from or to predict. */
    double windowSeconds(Settings settings);

    /** How many separate examples a bout gives it to learn from. */
    default long examplesIn(Interval bout, Settings settings) {
        return Math.ceilDiv(bout.lengthUs(), Micros.ofSeconds(windowSeconds(settings)));
    }

    /** With fewer examples of a class than this, a result warns that it had too little to learn from. */
    default int fewestExamples() {
        return 10;
    }

    /**
     * Refuses a task that cannot work, without reading any samples.
     *
     * @param examples all that any fold may train on
     * @throws BadInputException with the reason and the cure
     */
    default void check(Task task, List<Example> examples) {}

    /**
     * Learns a model from the training examples alone.
     *
     * @throws NothingToLearnException if the examples hold no usable window
     */
    Fit train(Training training);

    /** The record that its models are saved as. */
    Class<? extends Model> modelType();

    /** The record that its models were saved as in a version of the model file. */
    default Class<? extends Model> modelType(int formatVersion) {
        return modelType();
    }
}
