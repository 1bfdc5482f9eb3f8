package org.boutline.ui.kit;

import com.vaadin.flow.component.customfield.CustomField;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/**
 * A field for an instant: a date and a time of day in one zone. It shows the time as it was understood, and asks which is
 * meant of one that comes twice. Its value is null while that is no instant, so read {@link #optional} before storing.
 */
public final class TimeInput extends CustomField<Instant> {
    private static final String CURE = "Type it like 14:30, 2:30 pm or 14:30:05.";

    private final ZoneId zone;
    private final DateInput date;
    private final TextField time = new TextField();
    private final Select<ZoneOffset> pass = new Select<>();
    private List<ZoneOffset> passes = List.of();

    TimeInput(String label, ZoneId zone) {
        super(null, true);
        this.zone = zone;
        setLabel(label);
        addClassName("wide");
        date = new DateInput(label);
        date.setAriaLabel(label + ", date");
        time.setAriaLabel(label + ", time");
        time.setPlaceholder("hh:mm");
        time.setManualValidation(true);
        time.setErrorMessage(CURE);
        pass.setAriaLabel(label + ", first or second");
        pass.setPlaceholder("This time comes twice. Which?");
        pass.setItemLabelGenerator(offset -> (passes.indexOf(offset) == 0 ? "Before" : "After")
                + " the clocks went back (" + ZoneId.ofOffset("UTC", offset) + ")");
        pass.setVisible(false);
        date.addValueChangeListener(change -> typed(change.isFromClient()));
        time.addValueChangeListener(change -> typed(change.isFromClient()));
        pass.addValueChangeListener(change -> typed(change.isFromClient()));
        add(Parts.div("time-input", date, time, pass));
    }

    /** Empty only if nothing was typed. */
    public Optional<Instant> optional() {
        return local().map(this::inZone);
    }

    public long neededUs() {
        return Micros.of(optional().orElseThrow(() -> Fields.missing(getLabel())));
    }

    @Override
    protected @Nullable Instant generateModelValue() {
        try {
            return optional().orElse(null);
        } catch (BadInputException _) {
            return null;
        }
    }

    @Override
    protected void setPresentationValue(@Nullable Instant value) {
        ZonedDateTime shown = value == null ? null : value.atZone(zone);
        date.setValue(shown == null ? null : shown.toLocalDate());
        time.setValue(shown == null ? "" : shown.toLocalTime().toString());
        time.setInvalid(false);
        offerPasses();
        if (shown != null && pass.isVisible()) {
            pass.setValue(shown.getOffset());
        }
    }

    private void typed(boolean byUser) {
        if (byUser) {
            Optional<LocalTime> understood = Typed.timeOfDay(time.getValue());
            understood.ifPresent(found -> time.setValue(found.toString()));
            time.setInvalid(understood.isEmpty() && !time.getValue().isBlank());
            offerPasses();
            updateValue();
        }
    }

    private void offerPasses() {
        List<ZoneOffset> offsets = date.getOptionalValue()
                .flatMap(day -> Typed.timeOfDay(time.getValue()).map(day::atTime))
                .map(zone.getRules()::getValidOffsets)
                .orElse(List.of());
        if (!offsets.equals(passes)) {
            passes = offsets;
            pass.setItems(offsets);
            pass.setVisible(offsets.size() > 1);
        }
    }

    private Optional<LocalDateTime> local() {
        Optional<LocalDate> day = date.optional();
        if (day.isEmpty() && time.getValue().isBlank()) {
            return Optional.empty();
        }
        if (day.isEmpty() || time.getValue().isBlank()) {
            throw new BadInputException("Give “" + getLabel() + "” both a date and a time.");
        }
        return Optional.of(day.get()
                .atTime(Typed.timeOfDay(time.getValue())
                        .orElseThrow(() -> Fields.unreadable(getLabel(), time.getValue(), CURE))));
    }

    private Instant inZone(LocalDateTime local) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
        String what = "“" + getLabel() + "”: " + local.toLocalTime() + " on " + local.toLocalDate();
        if (offsets.isEmpty()) {
            throw new BadInputException(what + " does not exist in " + zone
                    + ", where the clocks went forward over it. Type the time that a clock there showed.");
        }
        if (offsets.size() > 1 && pass.isEmpty()) {
            throw new BadInputException(
                    what + " comes twice in " + zone + ", where the clocks went back. Choose which is meant.");
        }
        return local.toInstant(offsets.size() > 1 ? pass.getValue() : offsets.getFirst());
    }
}
