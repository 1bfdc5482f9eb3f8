package org.boutline.ui.kit;

import com.vaadin.flow.component.datepicker.DatePicker;
import java.time.LocalDate;
import java.util.Optional;
import org.boutline.core.BadInputException;

/** A field for a date, which is typed year first, so that no one misreads it. */
public final class DateInput extends DatePicker {
    private static final LocalDate FIRST = LocalDate.of(1900, 1, 1);
    private static final LocalDate LAST = LocalDate.of(2199, 12, 31);
    private static final String CURE = "Type the whole year first, like 2025-03-14.";

    private final String name;

    /** @param name what a refusal calls it */
    DateInput(String name) {
        this.name = name;
        // Given "yyyy", the picker would guess a century, and take 04-03-25 for a day in 2004.
        setI18n(new DatePickerI18n()
                .setDateFormat("uuuu-MM-dd")
                .setFirstDayOfWeek(1)
                .setBadInputErrorMessage(CURE)
                .setMinErrorMessage(CURE)
                .setMaxErrorMessage(CURE));
        // The calendar would cover the buttons of whoever types. Its own button opens it.
        setAutoOpen(false);
        setMin(FIRST);
        setMax(LAST);
        setPlaceholder("yyyy-mm-dd");
    }

    /** Empty only if nothing was typed. */
    public Optional<LocalDate> optional() {
        if (isInputUnparsable()
                || getOptionalValue()
                        .filter(date -> date.isBefore(FIRST) || date.isAfter(LAST))
                        .isPresent()) {
            throw new BadInputException("The date in “" + name + "” cannot be understood. " + CURE);
        }
        return getOptionalValue();
    }
}
