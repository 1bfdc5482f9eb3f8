package org.boutline.ui.protocol;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.boutline.core.BadInputException;
import org.boutline.core.time.Micros;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visit;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Subject;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.TimeInput;

/** The fields of one visit. */
record VisitForm(List<Subject> subjects, List<Protocols.Entry> protocols, ZoneId zone) {
    void askNew(LocalDate day, Consumer<Visits.Booking> save) {
        if (subjects.isEmpty()) {
            throw new BadInputException("Enrol the subject first, under Subjects.");
        }
        Visit draft = new Visit();
        Optional<Protocols.Entry> usual = protocols.stream().findFirst();
        draft.protocolId = usual.map(Protocols.Entry::id).orElse(null);
        draft.kind = usual.map(VisitForm::kindOf).orElse(Visit.KINDS.getFirst());
        draft.startUs = Micros.of(day.atTime(9, 0).atZone(zone).toInstant());
        draft.endUs = draft.startUs
                + usual.map(entry -> entry.plan().length().toSeconds() * Micros.SECOND)
                        .orElse(Micros.HOUR);
        ask("Schedule a visit", draft, save);
    }

    void ask(String title, Visit was, Consumer<Visits.Booking> save) {
        ComboBox<Subject> subject = Fields.search(
                "Subject",
                subjects,
                each -> each.code,
                subjects.stream()
                        .filter(each -> each.id == was.subjectId)
                        .findFirst()
                        .orElse(null));
        subject.setReadOnly(!subject.isEmpty());
        ComboBox<String> kind = Fields.name("Kind", Visit.KINDS, was.kind);
        ComboBox<Protocols.Entry> protocol = Fields.wide(Fields.search(
                "Protocol",
                protocols,
                entry -> entry.plan().name(),
                protocols.stream()
                        .filter(entry -> Long.valueOf(entry.id()).equals(was.protocolId))
                        .findFirst()
                        .orElse(null)));
        protocol.setClearButtonVisible(true);
        TimeInput start = Fields.time("Starts", minute(was.startUs), zone);
        TimeInput end = Fields.time("Ends", minute(was.endUs + Micros.MINUTE - 1), zone);
        TextArea note = Fields.prose("Note", was.note);
        Checkbox done = Fields.wide(new Checkbox("This visit has taken place", was.done));
        keepLength(start, end);
        protocol.addValueChangeListener(change -> {
            if (change.getValue() != null && !start.isEmpty()) {
                end.setValue(start.getValue().plus(change.getValue().plan().length()));
                kind.setValue(kindOf(change.getValue()));
            }
        });
        new FormDialog(title, subject, kind, protocol, start, end, note, done)
                .ask(
                        "Save",
                        () -> save.accept(new Visits.Booking(
                                Fields.needed(subject).id,
                                protocol.isEmpty() ? null : protocol.getValue().id(),
                                Fields.valueOf(kind),
                                Fields.span(start, end),
                                note.getValue(),
                                done.getValue())));
    }

    /** The end follows the start, also past a moment at which that cannot be understood. */
    private static void keepLength(TimeInput start, TimeInput end) {
        AtomicReference<Instant> understood = new AtomicReference<>(start.getValue());
        start.addValueChangeListener(_ -> start.getOptionalValue().ifPresent(now -> {
            Duration moved = Duration.between(understood.getAndSet(now), now);
            end.getOptionalValue().ifPresent(was -> end.setValue(was.plus(moved)));
        }));
    }

    private static String kindOf(Protocols.Entry protocol) {
        return protocol.plan().wearDays() > 0 ? Visit.KINDS.getLast() : Visit.KINDS.getFirst();
    }

    private static Instant minute(long us) {
        return Micros.toInstant(us).truncatedTo(ChronoUnit.MINUTES);
    }
}
