package org.boutline.core.method.setting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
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

    /** The names in a list with commas, where known names may have commas of their own. */
    public static List<String> names(String text, Collection<String> known) {
        Map<List<String>, String> byParts = new HashMap<>();
        known.forEach(name -> byParts.putIfAbsent(split(name, ','), name));
        int longest = byParts.keySet().stream().mapToInt(List::size).max().orElse(1);
        List<String> parts = split(text, ',');
        List<String> names = new ArrayList<>();
        for (int from = 0; from < parts.size(); ) {
            int to = Math.min(parts.size(), from + Math.max(1, longest));
            while (to > from + 1 && !byParts.containsKey(parts.subList(from, to))) {
                to--;
            }
            names.add(byParts.getOrDefault(parts.subList(from, to), parts.get(from)));
            from = to;
        }
        return names;
    }

    /** The parts between separators, stripped, without the empty ones. */
    public static List<String> split(String text, char separator) {
        return Arrays.stream(text.split("[" + separator + "]"))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
