package org.boutline.ui.kit;

import com.vaadin.flow.component.textfield.TextField;
import java.math.BigDecimal;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * A field for a number. It takes text, since a browser's own number field drops the keys that it does not like, which
 * makes 725 of "72,5".
 */
public final class NumberInput extends TextField {
    NumberInput(String label, @Nullable Double value) {
        super(label);
        setManualValidation(true);
        setErrorMessage("Type a number, like 72.5");
        addValueChangeListener(_ ->
                setInvalid(!getValue().isBlank() && Typed.number(getValue()).isEmpty()));
        show(value);
    }

    public void show(@Nullable Double value) {
        setValue(
                value == null || !Double.isFinite(value)
                        ? ""
                        : BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
    }

    /** Empty only if nothing was typed. */
    public Optional<Double> optional() {
        return getValue().isBlank()
                ? Optional.empty()
                : Optional.of(Typed.number(getValue())
                        .orElseThrow(() -> refusal("Type only a number, like 72.5 or 1500, without a unit.")));
    }

    public double needed() {
        return optional().orElseThrow(() -> Fields.missing(getLabel()));
    }

    public double between(long least, long most) {
        double number = needed();
        if (number < least || number > most) {
            throw refusal("It must be between " + least + " and " + most + ".");
        }
        return number;
    }

    public int whole() {
        double number = between(-1_000_000_000, 1_000_000_000);
        if (number != Math.rint(number)) {
            throw refusal("It must be a whole number.");
        }
        return (int) number;
    }

    private BadInputException refusal(String cure) {
        return Fields.unreadable(getLabel(), getValue(), cure);
    }
}
