package org.boutline.ui.analysis;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.component.textfield.TextFieldBase;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.boutline.core.method.setting.Setting;
import org.boutline.core.method.setting.Settings;
import org.boutline.server.training.Runs;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Parts;

/** A field for each setting, by its type. What was entered is kept while the list of settings changes. */
final class SettingsForm extends Div {
    private final Runs.Choices choices;
    private final SnippetPicker picker;
    private final boolean comparable;
    private final Map<String, String> entered;
    private final Set<String> shown = new LinkedHashSet<>();

    /** @param comparable whether a number or choice may have several values */
    SettingsForm(Runs.Choices choices, SnippetPicker picker, Map<String, String> entered, boolean comparable) {
        this.choices = choices;
        this.picker = picker;
        this.comparable = comparable;
        this.entered = new HashMap<>(entered);
        addClassName("form");
    }

    /** Methods may share a key, and then share its field; left empty, each uses its own default. */
    void show(List<Setting> settings) {
        removeAll();
        shown.clear();
        for (Setting setting : settings) {
            if (shown.add(setting.key())) {
                boolean oneDefault = settings.stream()
                                .filter(other -> other.key().equals(setting.key()))
                                .map(Setting::defaultValue)
                                .distinct()
                                .count()
                        == 1;
                add(field(setting, oneDefault ? setting.defaultValue() : "Each method's own"));
            }
        }
    }

    /** They appear when the settings are next shown. */
    void enter(Map<String, String> values) {
        entered.putAll(values);
    }

    Map<String, String> values() {
        Map<String, String> values = new LinkedHashMap<>();
        shown.forEach(key -> values.put(key, entered.getOrDefault(key, "")));
        values.values().removeIf(String::isBlank);
        return values;
    }

    private Component field(Setting setting, String fallback) {
        List<Setting.Choice> yesOrNo = List.of(new Setting.Choice("true", "Yes"), new Setting.Choice("false", "No"));
        return switch (setting.type()) {
            case INTEGER, NUMBER -> typed(new TextField(), setting, fallback);
            case TEXT -> Fields.wide(typed(new TextArea(), setting, fallback));
            case BOOLEAN -> chosen(setting, yesOrNo, comparable, fallback);
            case CHOICE -> chosen(setting, setting.choices(), comparable, fallback);
            case SUBJECTS -> chosen(setting, named(choices.subjects()), true, "All");
            case ACTIVITIES -> chosen(setting, named(choices.activities()), true, fallback);
            case PLACEMENTS -> chosen(setting, named(choices.placements()), true, fallback);
            case PLACEMENT -> chosen(setting, named(choices.placements()), false, fallback);
            case LAYER -> chosen(setting, named(choices.layers()), false, fallback);
            case VISIT_KIND -> chosen(setting, named(choices.visitKinds()), false, fallback);
            case SNIPPETS -> {
                TextArea text = typed(new TextArea(), setting, "Picked automatically");
                text.setHelperText("Where a subject has none for an activity, one is picked automatically.");
                yield Parts.div(
                        "stack wide", text, Parts.row(Parts.button("Pick on the timeline", () -> picker.open(text))));
            }
        };
    }

    private <F extends TextFieldBase<F, String>> F typed(F field, Setting setting, String fallback) {
        field.setLabel(setting.label());
        field.setHelperText(setting.help());
        field.setPlaceholder(fallback);
        field.setValue(entered.getOrDefault(setting.key(), ""));
        field.addValueChangeListener(change -> entered.put(setting.key(), change.getValue()));
        return field;
    }

    private Component chosen(Setting setting, List<Setting.Choice> offered, boolean several, String fallback) {
        Map<String, String> labels = new LinkedHashMap<>();
        offered.forEach(choice -> labels.put(choice.value(), choice.label()));
        List<String> values = List.copyOf(labels.keySet());
        UnaryOperator<String> label = value -> labels.getOrDefault(value, value);
        String was = entered.getOrDefault(setting.key(), "");
        if (!several) {
            ComboBox<String> box = Fields.helped(
                    Fields.search(setting.label(), values, label, was.isEmpty() ? null : was), setting.help());
            box.setPlaceholder(label.apply(fallback));
            box.setClearButtonVisible(true);
            box.addValueChangeListener(_ -> entered.put(setting.key(), Fields.valueOf(box)));
            return box;
        }
        MultiSelectComboBox<String> box = Fields.helped(Fields.several(setting.label(), values, label), setting.help());
        box.setPlaceholder(label.apply(fallback));
        box.setValue(Settings.names(was, values));
        // Classes that a mapping makes are not in the list, and can be typed.
        box.setAllowCustomValue(setting.type() == Setting.Type.ACTIVITIES);
        box.addCustomValueSetListener(custom -> box.select(custom.getDetail()));
        box.addValueChangeListener(change -> entered.put(
                setting.key(),
                change.getValue().stream()
                        .sorted(Comparator.comparingInt(values::indexOf))
                        .collect(Collectors.joining(","))));
        return box;
    }

    private static List<Setting.Choice> named(List<String> names) {
        return names.stream().map(name -> new Setting.Choice(name, name)).toList();
    }
}
