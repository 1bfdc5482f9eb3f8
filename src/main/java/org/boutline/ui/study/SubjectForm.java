package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.boutline.server.study.SubjectDetails;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.jspecify.annotations.Nullable;

/** The fields of one subject. */
final class SubjectForm {
    enum Consent {
        UNKNOWN("Not recorded"),
        GIVEN("Given"),
        REFUSED("Refused or withdrawn");

        private final String title;

        Consent(String title) {
            this.title = title;
        }

        static Consent of(@Nullable Boolean given) {
            return given == null ? UNKNOWN : given ? GIVEN : REFUSED;
        }

        String title() {
            return title;
        }

        @Nullable
        Boolean given() {
            return this == UNKNOWN ? null : this == GIVEN;
        }
    }

    private final SubjectDetails was;
    private final List<String> customNames;

    SubjectForm(SubjectDetails was, List<String> customNames) {
        this.was = was;
        this.customNames = customNames;
    }

    void ask(String title, Consumer<SubjectDetails> save) {
        TextField code = Fields.text("Code", was.code());
        NumberInput age = Fields.number("Age", was.age());
        ComboBox<String> sex = Fields.name("Sex", List.of("female", "male", "other"), was.sex());
        ComboBox<String> hand = Fields.name("Handedness", List.of("right", "left", "both"), was.handedness());
        NumberInput height = Fields.number("Height (cm)", was.heightCm());
        NumberInput weight = Fields.number("Weight (kg)", was.weightKg());
        Select<Consent> consent = consent("Consent", was.consent());
        Select<Consent> camera = consent("Camera consent", was.cameraConsent());
        List<TextField> custom = customNames.stream()
                .map(name -> Fields.text(name, was.fields().getOrDefault(name, "")))
                .toList();
        TextField newName = new TextField("New custom field");
        TextField newValue = new TextField("Its value");
        new FormDialog(title, code, age, sex, hand, height, weight, consent, camera)
                .with(custom.toArray(Component[]::new))
                .with(Parts.div("form wide", newName, newValue))
                .ask("Save", () -> {
                    Map<String, String> fields = new LinkedHashMap<>();
                    custom.forEach(field ->
                            fields.put(field.getLabel(), field.getValue().strip()));
                    fields.put(newName.getValue().strip(), newValue.getValue().strip());
                    fields.entrySet()
                            .removeIf(field ->
                                    field.getKey().isEmpty() || field.getValue().isEmpty());
                    save.accept(new SubjectDetails(
                            code.getValue(),
                            age.optional().orElse(null),
                            Fields.valueOf(sex),
                            height.optional().orElse(null),
                            weight.optional().orElse(null),
                            Fields.valueOf(hand),
                            consent.getValue().given(),
                            camera.getValue().given(),
                            fields));
                });
    }

    private static Select<Consent> consent(String label, @Nullable Boolean given) {
        return Fields.select(label, List.of(Consent.values()), Consent::title, Consent.of(given));
    }
}
