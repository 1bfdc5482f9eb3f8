package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Text;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.boutline.core.time.Days;
import org.boutline.core.time.Interval;
import org.boutline.server.access.Right;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.Visit;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.jspecify.annotations.Nullable;

/** The calendar of visits. */
@Route("studies/:study/visits")
public class VisitsView extends StudyScreen {
    @Inject
    Visits visits;

    @Inject
    Protocols protocols;

    @Inject
    Subjects subjects;

    private @Nullable YearMonth month;

    public VisitsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        Optional<Instant> nearest = visits.nearest(actor(), studyId());
        LocalDate today = LocalDate.now(zone());
        Component[] schedule = forCoordinators(
                Parts.button("Import a table", () -> Parts.go(importing(ImportKind.VISITS))),
                Parts.primary("Schedule a visit", () -> schedule(today)));
        if (nearest.isEmpty()) {
            heading("Visits", "");
            add(Parts.empty(
                    VaadinIcon.CALENDAR,
                    "No visits yet",
                    "Schedule a lab, home or free-living visit for a subject. With a protocol, the visit gets a run sheet for timing its steps on a tablet.",
                    schedule));
            return;
        }
        YearMonth shown =
                Objects.requireNonNullElse(month, YearMonth.from(nearest.get().atZone(zone())));
        heading(
                "Visits",
                "Times are in " + zone() + ".",
                Downloads.button("iCalendar", actor -> visits.calendar(actor, studyId())),
                Parts.row(schedule));
        add(
                Parts.row(
                        Parts.button("‹ Earlier", () -> show(shown.minusMonths(1))),
                        Parts.button("Today", () -> show(YearMonth.from(today))),
                        Parts.button("Later ›", () -> show(shown.plusMonths(1))),
                        new H2(shown.format(DateTimeFormatter.ofPattern("MMMM uuuu", Locale.ENGLISH)))),
                calendar(shown, today));
    }

    private void show(YearMonth chosen) {
        month = chosen;
        refresh();
    }

    private Component calendar(YearMonth shown, LocalDate today) {
        LocalDate first = shown.atDay(1).with(DayOfWeek.MONDAY);
        LocalDate last = shown.atEndOfMonth().with(DayOfWeek.SUNDAY);
        List<Visits.Entry> entries =
                visits.within(actor(), studyId(), Days.span(first, zone()).hull(Days.span(last, zone())));
        Div grid = Parts.div("calendar");
        Stream.of(DayOfWeek.values())
                .forEach(day ->
                        grid.add(Parts.div("weekday", new Text(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)))));
        first.datesUntil(last.plusDays(1)).forEach(day -> {
            NativeButton number = new NativeButton(Integer.toString(day.getDayOfMonth()), _ -> schedule(day));
            number.setEnabled(manages());
            number.getElement()
                    .setAttribute("data-weekday", day.getDayOfWeek().getDisplayName(TextStyle.SHORT, Locale.ENGLISH));
            number.setAriaLabel("Schedule a visit on "
                    + day.format(DateTimeFormatter.ofPattern("EEE d MMMM uuuu", Locale.ENGLISH)));
            Div cell = Parts.div(
                    "day" + (day.equals(today) ? " today" : "")
                            + (YearMonth.from(day).equals(shown) ? "" : " outside"),
                    number);
            Interval span = Days.span(day, zone());
            entries.stream()
                    .filter(entry -> entry.visit().span().overlaps(span))
                    .forEach(entry -> cell.add(chip(entry, span)));
            grid.add(cell);
        });
        return grid;
    }

    private Component chip(Visits.Entry entry, Interval day) {
        Visit visit = entry.visit();
        String time = day.contains(visit.startUs)
                ? Formats.timeOfDay(visit.startUs, zone()).substring(0, 5)
                : "…";
        Span chip = Parts.badge(
                (visit.done ? "✓ " : "") + time + " " + entry.subject() + " " + visit.kind,
                visit.done ? Parts.Tone.GOOD : Parts.Tone.INFO);
        chip.setTitle(entry.protocol());
        return manages() ? Parts.link(path("visits/" + visit.id), chip) : chip;
    }

    private void schedule(LocalDate day) {
        new VisitForm(subjects.list(actor(), studyId()), protocols.list(actor(), studyId()), zone())
                .askNew(day, booking -> {
                    visits.schedule(actor(), booking);
                    show(YearMonth.from(Days.of(booking.span().startUs(), zone())));
                });
    }
}
