package org.boutline.core.evaluation;

import java.util.List;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.setting.Setting;

/** The settings that every run has, whatever its method and validation. */
public final class RunSettings {
    public static final Setting SUBJECTS = Setting.text(
            "subjects", "Subjects", "The subjects to use. Leave empty for all.", Setting.Type.SUBJECTS, "");
    public static final Setting LAYER = Setting.text(
            "layer",
            "Layer",
            "The layer of labels to learn. Leave empty for the first that has labels.",
            Setting.Type.LAYER,
            "");
    public static final Setting LEVEL = Setting.integer(
            "level",
            "Level of nested labels",
            "1 learns the top level, 2 the one below it, and so on. 0 learns the labels as they are.",
            0,
            20,
            0);
    public static final Setting ACTIVITIES = Setting.text(
            "activities",
            "Activities",
            "The activities or merged classes to learn and score. Leave empty for all.",
            Setting.Type.ACTIVITIES,
            "");
    public static final Setting MAPPING = Setting.text(
            "mapping",
            "Merge labels into classes",
            "Rules such as \"vehicle: car, bus; screen time: sitting + television\". Labels may come from any layer,"
                    + " a plus means both at once, and the first rule that fits wins. Other labels keep their names.",
            Setting.Type.TEXT,
            "");
    public static final Setting TRIM = Setting.number(
            "trimSeconds",
            "Trim bout ends (s)",
            "Time left out of training and scoring at the start and end of each bout, where labels are least sure.",
            0,
            600,
            0);
    public static final Setting SEED = Setting.integer(
            "seed",
            "Seed",
            "Fixes every random choice, so that the run can be repeated exactly.",
            0,
            Integer.MAX_VALUE,
            1);

    public static final List<Setting> ALL =
            List.of(SUBJECTS, LAYER, LEVEL, ACTIVITIES, MAPPING, TRIM, Yardstick.SETTING, SEED);

    private RunSettings() {}
}
