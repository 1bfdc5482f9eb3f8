package org.boutline.core.evaluation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.boutline.core.method.Form;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.setting.Settings;

/**
 * What a user asks of a run.
 *
 * <p>A run is a comparison if it names several methods, or gives several values for a method's number or choice, in
 * both cases separated by commas. Every combination is then evaluated on the same folds.
 *
 * @param placements the sets to evaluate; empty for each placement alone and all together
 * @param settings of the run, the validation and the method, by key; those left out have their defaults
 */
public record RunSpec(String method, List<List<String>> placements, String validation, Map<String, String> settings) {
    /** For what release 0.1.0 stored, which names no form since there was only one. */
    public RunSpec inFirstForm() {
        List<String> ids = Settings.split(method, ',');
        if (Methods.ALL.stream()
                .noneMatch(one -> ids.contains(one.id()) && one.settings().contains(Form.SETTING))) {
            return this;
        }
        Map<String, String> named = new LinkedHashMap<>(settings);
        named.putIfAbsent(Form.SETTING.key(), Form.FIRST.id());
        return new RunSpec(method, placements, validation, named);
    }
}
