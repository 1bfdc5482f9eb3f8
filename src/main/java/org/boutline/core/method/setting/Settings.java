package org.boutline.core.method.setting;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Checked values by key. A setting that has no value here has its default. */
public record Settings(Map<String, String> values) {
    /** Checks the given values of these settings, fills in the defaults, and leaves out all other keys. */
    public static Settings resolve(List<Setting> settings, Map<String, String> given) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach(setting -> values.put(setting.key(), setting.resolve(given.getOrDefault(setting.key(), ""))));
        return new Settings(Collections.unmodifiableMap(values));
    }

    public String text(Setting setting) {
        return values.getOrDefault(setting.key(), setting.defaultValue());
    }

    public int integer(Setting setting) {
        return Integer.parseInt(text(setting));
    }

    public double number(Setting setting) {
        return Double.parseDouble(text(setting));
    }

    public boolean flag(Setting setting) {
        return Boolean.parseBoolean(text(setting));
    }

    public List<String> list(Setting setting) {
        return split(text(setting), ',');
    }

    /** The parts between separators, stripped, without the empty ones. */
    public static List<String> split(String text, char separator) {
        return Arrays.stream(text.split("[" + separator + "]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
