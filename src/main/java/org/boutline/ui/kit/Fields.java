package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasHelper;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Interval;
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

    public static NumberInput number(String label, @Nullable Double value) {
        return new NumberInput(label, value);
    }

    /** The value of a field that must be filled in. */
    public static <T, F extends HasValue<?, T> & HasLabel> T needed(F field) {
        if (field.isEmpty()) {
            throw missing(field.getLabel());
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
        onTyped(box, typed -> box.setValue(typed.isBlank() ? null : typed));
        return box;
    }

    /** Left to itself, a box that is given other text than an item's goes back to its former value. */
    private static void onTyped(ComboBox<?> box, Consumer<String> take) {
        box.setAllowCustomValue(true);
        box.addCustomValueSetListener(typed -> take.accept(typed.getDetail()));
        // That event is lost if the field is left while its list is still loading.
        String shown = "element.inputElement.value";
        box.getElement()
                .addEventListener(
                        "focusout",
                        left -> take.accept(left.getEventData().get(shown).asString()))
                .addEventData(shown);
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
        Function<ZoneId, String> name = zone -> zone.getId().replace('_', ' ');
        ComboBox<ZoneId> box = search(label, zones, name, value);
        onTyped(box, typed -> {
            String ending = "/" + typed.strip().replace('_', ' ').toLowerCase(Locale.ROOT);
            List<ZoneId> meant = zones.stream()
                    .filter(zone ->
                            ("/" + name.apply(zone)).toLowerCase(Locale.ROOT).endsWith(ending))
                    .toList();
            box.setValue(meant.size() == 1 ? meant.getFirst() : null);
        });
        return box;
    }

    public static TimeInput time(String label, @Nullable Instant value, ZoneId zone) {
        TimeInput field = new TimeInput(label, zone);
        field.setValue(value);
        return field;
    }

    public static DateInput date(String label) {
        DateInput field = new DateInput(label);
        field.setLabel(label);
        field.setClearButtonVisible(true);
        return field;
    }

    public static Interval span(TimeInput from, TimeInput to) {
        if (from.neededUs() >= to.neededUs()) {
            throw new BadInputException("“" + to.getLabel() + "” must be after “" + from.getLabel() + "”.");
        }
        return new Interval(from.neededUs(), to.neededUs());
    }

    public static <F extends Component> F wide(F field) {
        field.addClassName("wide");
        return field;
    }

    public static <F extends HasHelper> F helped(F field, String help) {
        field.setHelperText(help);
        return field;
    }

    static BadInputException missing(String label) {
        return new BadInputException("Fill in “" + label + "”.");
    }

    static BadInputException unreadable(String label, String typed, String cure) {
        return new BadInputException("“" + label + "” cannot be “" + typed.strip() + "”. " + cure);
    }
}
