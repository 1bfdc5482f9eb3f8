package org.boutline.core.method;

import java.util.Arrays;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;

/** A measure that a report states first. */
public enum Yardstick {
    MACRO_F1("macro-f1", "Macro-F1"),
    ACCURACY("accuracy", "Accuracy"),
    MEAN_RECALL("mean-recall", "Mean recall"),
    DOUBLY_AVERAGED_F1("doubly-averaged-f1", "Doubly averaged F1");

    public static final Setting SETTING = Setting.choice(
            "measure",
            "Measure to report",
            "Stated in the report's summary, for comparing with a paper. Results are always ranked by macro-F1.",
            Arrays.stream(values())
                    .map(measure -> new Setting.Choice(measure.id, measure.title))
                    .toArray(Setting.Choice[]::new));

    private final String id;
    private final String title;

    Yardstick(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Yardstick of(Settings settings) {
        return Arrays.stream(values())
                .filter(measure -> measure.id.equals(settings.text(SETTING)))
                .findFirst()
                .orElse(MACRO_F1);
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
