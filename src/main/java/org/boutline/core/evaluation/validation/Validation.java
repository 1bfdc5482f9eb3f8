package org.boutline.core.evaluation.validation;

import java.util.List;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.study.SubjectData;

/** A way to split labelled time into folds. The folds depend on neither the method nor the placements. */
public interface Validation {
    /** Stable: stored runs refer to it. */
    String id();

    String title();

    /** The question that it answers, in plain words. */
    String description();

    List<Setting> settings();

    /** Whether a subject can be in both training and test, so that the figures do not hold for new people. */
    boolean sharesSubjects();

    /**
     * Splits the subjects' labelled time. The list may make a fold anew each time that it is asked for it.
     *
     * @param subjects each with bouts that are named by class and do not overlap
     * @throws BadInputException if these subjects cannot be split in this way
     */
    List<Fold> folds(List<SubjectData> subjects, Settings settings, long seed);

    /** Refuses settings that leave no room for a method's window. */
    default void checkWindow(double windowSeconds, Settings settings) {}
}
