package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.datetimepicker.DateTimePicker;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.NumberField;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Form fields, set up alike. */
public final class Fields {
    private Fields() {}

    public static TextField text(String label, String value) {
        TextField field = new TextField(label);
        field.setValue(value);
        return field;
    }

    public static TextArea prose(String label, String value) {
        TextArea field = new TextArea(label);
        field.setValue(value);
        field.addClassName("wide");
        return field;
    }

    public static NumberField number(String label, @Nullable Double value) {
        NumberField field = new NumberField(label);
        field.setValue(value);
        return field;
    }

    /** The value of a field that must be filled in. */
    public static <T, F extends HasValue<?, T> & HasLabel> T needed(F field) {
        if (field.isEmpty()) {
            throw new BadInputException("Fill in “" + field.getLabel() + "”.");
        }
        return field.getValue();
    }

    /** Starts on {@code value}, or else on the first item. */
    public static <T> Select<T> select(String label, List<T> items, Function<T, String> name, @Nullable T value) {
        Select<T> select = new Select<>();
        select.setLabel(label);
        select.setItemLabelGenerator(name::apply);
        select.setItems(items);
        select.setValue(value != null || items.isEmpty() ? value : items.getFirst());
        return select;
    }

    /** A choice that can be searched, and left empty. */
    public static <T> ComboBox<T> search(String label, List<T> items, Function<T, String> name, @Nullable T value) {
        ComboBox<T> box = new ComboBox<>(label, items);
        box.setItemLabelGenerator(name::apply);
        box.setValue(value);
        return box;
    }

    /** One of the known names, or a new one. */
    public static ComboBox<String> name(String label, List<String> known, String value) {
        ComboBox<String> box = search(label, known, name -> name, value.isEmpty() ? null : value);
        box.setAllowCustomValue(true);
        box.addCustomValueSetListener(typed -> box.setValue(typed.getDetail()));
        // That event is lost if the field is left while its list is still loading.
        String shown = "element.inputElement.value";
        box.getElement()
                .addEventListener(
                        "focusout",
                        left -> box.setValue(
                                Optional.of(left.getEventData().get(shown).asString())
                                        .filter(text -> !text.isBlank())
                                        .orElse(null)))
                .addEventData(shown);
        return box;
    }

    public static String valueOf(ComboBox<String> box) {
        return box.getOptionalValue().orElse("");
    }

    public static <T> MultiSelectComboBox<T> several(String label, List<T> items, Function<T, String> name) {
        MultiSelectComboBox<T> box = new MultiSelectComboBox<>(label, items);
        box.setItemLabelGenerator(name::apply);
        box.setAutoExpand(MultiSelectComboBox.AutoExpandMode.VERTICAL);
        return box;
    }

    public static ComboBox<ZoneId> zone(String label, ZoneId value) {
        List<ZoneId> zones = Stream.concat(
                        Stream.of("UTC", value.getId()),
                        ZoneId.getAvailableZoneIds().stream()
                                .filter(id -> id.matches("(?!Etc|SystemV).*/.*"))
                                .sorted())
                .distinct()
                .map(ZoneId::of)
                .toList();
        return search(label, zones, zone -> zone.getId().replace('_', ' '), value);
    }

    /** Dates are typed year first, which no one misreads, and times on the 24-hour clock. */
    public static DateTimePicker time(String label, @Nullable LocalDateTime value, Duration step) {
        DateTimePicker picker = new DateTimePicker(label);
        picker.setLocale(Locale.UK);
        picker.setDatePickerI18n(isoDates());
        picker.setDatePlaceholder("yyyy-mm-dd");
        picker.setStep(step);
        picker.setValue(value);
        picker.addClassName("wide");
        return picker;
    }

    public static DatePicker date(String label) {
        DatePicker picker = new DatePicker(label);
        picker.setI18n(isoDates());
        picker.setClearButtonVisible(true);
        return picker;
    }

    public static long micros(DateTimePicker picker, ZoneId zone) {
        return Micros.of(needed(picker).atZone(zone).toInstant());
    }

    public static Interval span(DateTimePicker from, DateTimePicker to, ZoneId zone) {
        if (micros(to, zone) <= micros(from, zone)) {
            throw new BadInputException("“" + to.getLabel() + "” must be after “" + from.getLabel() + "”.");
        }
        return new Interval(micros(from, zone), micros(to, zone));
    }

    public static <F extends Component> F wide(F field) {
        field.addClassName("wide");
        return field;
    }

    public static <F extends HasHelper> F helped(F field, String help) {
        field.setHelperText(help);
        return field;
    }

    private static DatePicker.DatePickerI18n isoDates() {
        return new DatePicker.DatePickerI18n().setDateFormat("yyyy-MM-dd").setFirstDayOfWeek(1);
    }
}
