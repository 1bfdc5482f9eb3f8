package org.boutline.core.method;

import java.util.Arrays;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;

/** Which form of a paper's method runs. */
public enum Form {
    IMPROVED("improved", "Improved"),
    PUBLISHED("published", "As published"),
    /** Published in all but a few details, and kept so that earlier runs and models give the same numbers. */
    FIRST("0.1.0", "As in Boutline 0.1.0");

    public static final Setting SETTING = Setting.choice(
            "form",
            "Form",
            "The improved form mends what fails on new people. Choose the published one to reproduce the paper, or both to compare them.",
            Arrays.stream(values())
                    .map(form -> new Setting.Choice(form.id, form.label))
                    .toArray(Setting.Choice[]::new));

    private final String id;
    private final String label;

    Form(String id, String label) {
        this.id = id;
        this.label = label;
    }

    /** Resolved settings that name no form were stored before there was a choice. */
    public static Form of(Settings settings) {
        String given = settings.values().get(SETTING.key());
        return Arrays.stream(values())
                .filter(form -> form.id.equals(given))
                .findFirst()
                .orElse(FIRST);
    }

    public String id() {
        return id;
    }

    /** The version of the model file that a model needs if this form changes how it predicts. */
    public int formatVersion() {
        return this == FIRST ? 1 : 2;
    }
}
