package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.access.Right;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.ProtocolPlan.Step;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.RunSheets.Sheet;
import org.boutline.server.protocol.Take;
import org.boutline.server.protocol.Visit;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** A visit's steps, timed with one tap each. Every tap is stored at once, so a reload loses nothing. */
@Route("studies/:study/visits/:visit")
public class RunSheetView extends StudyScreen {
    @Inject
    RunSheets sheets;

    @Inject
    Visits visits;

    @Inject
    Protocols protocols;

    @Inject
    Subjects subjects;

    private boolean sound = true;

    public RunSheetView() {
        super(Right.MANAGE);
    }

    @Override
    protected void build() {
        Sheet sheet = sheets.open(actor(), id("visit"));
        Visit visit = sheet.entry().visit();
        requireHere(visit.studyId);
        Button finish = Parts.button(
                visit.done ? "✓ Visit done" : "Finish the visit", changing(() -> sheets.finish(actor(), visit.id)));
        finish.setEnabled(!visit.done || sheet.running().isPresent());
        heading(
                sheet.entry().subject() + ", " + visit.kind + " visit",
                Stream.of(Formats.time(visit.startUs, zone()), sheet.plan().name(), visit.note)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" · ")),
                Parts.button("Sync tap", changing(() -> sheets.syncTap(actor(), visit.id))),
                finish,
                more(visit));
        if (sheet.plan().steps().isEmpty()) {
            add(Parts.callout(
                    "This visit has no steps to time. To help set the clocks, knock the devices together and press Sync tap at that moment."
                            + " Press Finish the visit when the devices are back.",
                    Parts.Tone.INFO));
        } else if (!visit.done || sheet.running().isPresent()) {
            add(now(sheet));
        }
        if (sheet.takes().stream().anyMatch(take -> take.startUs > sheet.nowUs())) {
            add(Parts.callout(
                    "Some of these times lie in the future. Check the date and time zone of the imported table.",
                    Parts.Tone.WARNING));
        }
        Div list = Parts.div("sheet");
        IntStream.range(0, sheet.plan().steps().size()).forEach(index -> list.add(line(sheet, index)));
        if (!sheet.takesOf(Take.NO_STEP).isEmpty()) {
            list.add(Parts.div("line", new Span("Sync taps and other times"), takes(sheet, Take.NO_STEP)));
        }
        add(list);
    }

    private Menu more(Visit visit) {
        return new Menu("More")
                .item("Import the times from a spreadsheet", () -> importTimes(visit))
                .item(
                        "Correct the times on the timeline",
                        () -> Parts.go(timeline(visit.subjectId, "set:" + sheets.labelSetId(actor(), visit.id)) + "&at="
                                + visit.startUs + "," + visit.endUs))
                .item(
                        "Edit the visit",
                        () -> new VisitForm(
                                        subjects.list(actor(), studyId()), protocols.list(actor(), studyId()), zone())
                                .ask(
                                        "Edit the visit",
                                        visit,
                                        booking -> changing(() -> visits.update(actor(), visit.id, booking))
                                                .run()))
                .item(
                        "Delete the visit",
                        () -> new FormDialog("Delete this visit?", Parts.muted("Recordings and labels stay."))
                                .askGravely("Delete", () -> {
                                    visits.delete(actor(), visit.id);
                                    Parts.go(path("visits"));
                                }));
    }

    /** The step that is running, or else the next one, with large controls. */
    private Component now(Sheet sheet) {
        long visitId = sheet.entry().visit().id;
        List<Step> steps = sheet.plan().steps();
        Optional<Take> running = sheet.running();
        OptionalInt next = IntStream.range(0, steps.size())
                .filter(index -> sheet.takesOf(index).isEmpty())
                .findFirst();
        Optional<Take> last = sheet.takes().reversed().stream()
                .filter(take -> take.kind == Take.Kind.PERFORMED && take.step >= 0 && take.step < steps.size())
                .findFirst();
        Div buttons = Parts.row();
        Div panel = Parts.div("card now");
        if (running.isPresent()) {
            Step step = steps.get(Math.min(running.get().step, steps.size() - 1));
            panel.add(
                    new H2(step.activity() + ", " + ProtocolForm.amount(step)),
                    new Paragraph(step.instructions()),
                    new StepClock(
                            Micros.toSeconds(sheet.nowUs() - running.get().startUs),
                            step.unit() == ProtocolPlan.Unit.SECONDS ? step.amount() : 0,
                            sound ? step.beepSeconds() : 0));
            buttons.add(Parts.primary("Stop", changing(() -> sheets.stop(actor(), visitId))));
            next.ifPresent(index -> buttons.add(
                    Parts.button("Go straight on to " + steps.get(index).activity(), start(visitId, index))));
        } else if (next.isPresent()) {
            Step step = steps.get(next.getAsInt());
            panel.add(
                    new H2("Next: " + step.activity() + ", " + ProtocolForm.amount(step)),
                    new Paragraph(step.instructions()));
            last.filter(take ->
                            new Interval(0, Micros.HOUR).contains(sheet.nowUs() - Objects.requireNonNull(take.endUs)))
                    .ifPresent(take -> panel.add(Parts.row(
                            new Span("Resting"),
                            new StepClock(
                                    Micros.toSeconds(sheet.nowUs() - Objects.requireNonNull(take.endUs)),
                                    steps.get(take.step).restSeconds(),
                                    0))));
            buttons.add(
                    Parts.primary("Start", start(visitId, next.getAsInt())),
                    Parts.button("Skip", changing(() -> sheets.skip(actor(), visitId, next.getAsInt()))));
        } else {
            panel.add(
                    new H2("All steps are timed"),
                    new Paragraph("Finish the visit, then upload the devices' downloads."));
            buttons.add(Parts.linkButton(path("recordings"), "Upload recordings"));
        }
        if (steps.stream().anyMatch(step -> step.beepSeconds() > 0)) {
            buttons.add(new Checkbox("Pacing beep", sound, change -> {
                sound = change.getValue();
                refresh();
            }));
        }
        panel.add(buttons);
        return panel;
    }

    private Component line(Sheet sheet, int index) {
        Step step = sheet.plan().steps().get(index);
        boolean performed = sheet.takesOf(index).stream().anyMatch(take -> take.kind == Take.Kind.PERFORMED);
        Button start = Parts.button(
                performed ? "Repeat" : "Start now", start(sheet.entry().visit().id, index));
        start.setAriaLabel(start.getText() + " " + step.activity());
        return Parts.div(
                "line",
                new Span((index + 1) + ". " + step.activity() + ", " + ProtocolForm.amount(step)),
                takes(sheet, index),
                start);
    }

    private Component takes(Sheet sheet, int step) {
        Div takes = Parts.row();
        for (Take take : sheet.takesOf(step)) {
            String time = Formats.timeOfDay(take.startUs, zone());
            takes.add(
                    switch (take.kind) {
                        case SKIPPED -> Parts.badge("Skipped", Parts.Tone.PLAIN);
                        case SYNC_TAP -> Parts.badge("Tap at " + time, Parts.Tone.INFO);
                        case PERFORMED ->
                            take.endUs == null
                                    ? Parts.badge("Running since " + time, Parts.Tone.INFO)
                                    : Parts.badge(
                                            time + " for "
                                                    + Formats.duration(Micros.toSeconds(take.endUs - take.startUs)),
                                            Parts.Tone.GOOD);
                    },
                    Parts.small(
                            "Discard",
                            () -> new FormDialog(
                                            "Discard the take at " + time + "?", Parts.muted("Its label goes too."))
                                    .askGravely("Discard", changing(() -> sheets.discard(actor(), take.id)))));
        }
        return takes;
    }

    private Runnable start(long visitId, int step) {
        return changing(() -> sheets.start(actor(), visitId, step));
    }

    private void importTimes(Visit visit) {
        FormDialog dialog = new FormDialog(
                "Import the times",
                Parts.muted(
                        "Give the columns activity, start and end. Times without a date are on the day of the visit."));
        dialog.with(FileDrop.one(
                        "Drop a CSV or Excel file here",
                        upload -> dialog.submit(changing(() -> Parts.notice(
                                "Imported " + Formats.count(sheets.importTimes(actor(), visit.id, upload), "step"))))))
                .tell();
    }
}
