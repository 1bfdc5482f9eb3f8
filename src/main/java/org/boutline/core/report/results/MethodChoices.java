package org.boutline.core.report.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.boutline.core.evaluation.Result;
import org.boutline.core.evaluation.RunSettings;
import org.boutline.core.evaluation.validation.Validation;
import org.boutline.core.evaluation.validation.Validations;
import org.boutline.core.method.Method;
import org.boutline.core.method.Yardstick;
import org.boutline.core.method.catalog.Methods;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.core.report.Words;

/** What made a result, in the words of the forms. A method that this version no longer has goes by its id. */
public record MethodChoices(Result result) {
    private static final Pattern LABEL_WITH_UNIT = Pattern.compile("(.+) \\((.{1,4})\\)");

    public Optional<Method> method() {
        return Methods.ALL.stream()
                .filter(method -> method.id().equals(result.method()))
                .findFirst();
    }

    public Optional<Validation> validation() {
        return Validations.ALL.stream()
                .filter(validation -> validation.id().equals(result.validation()))
                .findFirst();
    }

    public Yardstick yardstick() {
        return Yardstick.of(new Settings(result.settings()));
    }

    public String methodTitle() {
        return method().map(Method::title).orElse(result.method());
    }

    public String validationTitle() {
        return validation().map(Validation::title).orElse(result.validation());
    }

    public List<Setting> methodSettings() {
        return method().map(Method::settings).orElse(List.of());
    }

    public List<Setting> validationSettings() {
        return validation().map(Validation::settings).orElse(List.of());
    }

    /** The keys of the result's settings in the order of the forms, whatever order they were stored in. */
    public List<String> keys() {
        Set<String> keys = result.spec().settings().keySet();
        return Stream.concat(settings().map(Setting::key), keys.stream().sorted())
                .filter(keys::contains)
                .distinct()
                .toList();
    }

    public String label(String key) {
        return setting(key).map(Setting::label).orElse(key);
    }

    public String value(String key) {
        String value = result.spec().settings().getOrDefault(key, "");
        return setting(key)
                .flatMap(setting -> setting.type() == Setting.Type.BOOLEAN
                        ? Optional.of(Boolean.parseBoolean(value) ? "on" : "off")
                        : setting.choices().stream()
                                .filter(choice -> choice.value().equals(value))
                                .map(choice -> Words.uncapitalised(choice.label()))
                                .findFirst())
                .orElse(value);
    }

    /** Such as "window 4 s". */
    public String phrase(String key) {
        String value = value(key);
        Matcher unit = LABEL_WITH_UNIT.matcher(label(key));
        if (unit.matches()) {
            return Words.uncapitalised(unit.group(1)) + " " + value
                    + (unit.group(2).equals("%") ? "" : " ") + unit.group(2);
        }
        return Words.uncapitalised(label(key))
                + (value.matches("[\\d.]+") ? " " : ": ")
                + (value.isEmpty() ? "default" : value);
    }

    private Optional<Setting> setting(String key) {
        return settings().filter(setting -> setting.key().equals(key)).findFirst();
    }

    private Stream<Setting> settings() {
        return Stream.of(methodSettings(), validationSettings(), RunSettings.ALL)
                .flatMap(List::stream);
    }
}
