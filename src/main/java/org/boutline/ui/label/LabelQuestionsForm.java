package org.boutline.ui.label;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.boutline.core.format.labels.LabelHints;
import org.boutline.core.format.labels.LabelQuestion;
import org.boutline.core.time.Micros;
import org.boutline.server.exchange.LabelImports;
import org.boutline.server.study.Study;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.kit.TimeInput;

/** Asks what a label file leaves open. Nothing that moves a label in time has a preset answer. */
record LabelQuestionsForm(LabelImports imports, Study study, long upload, Consumer<LabelHints> onAnswered) {
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH);
    private static final String ROWS = "Rows, samples or frames";
    private static final Map<String, Double> SECONDS_BY_UNIT =
            Map.of("Seconds", 1.0, "Milliseconds", 0.001, "Minutes", 60.0);

    void open() {
        Set<LabelQuestion> questions = imports.questions(SignedIn.actor(), upload);
        Consumer<LabelHints> last = questions.contains(LabelQuestion.HOLES) ? this::askHoles : onAnswered;
        Consumer<LabelHints> dates =
                questions.contains(LabelQuestion.DATE_ORDER) ? hints -> askDateOrder(hints, last) : last;
        Consumer<LabelHints> start = questions.contains(LabelQuestion.START) ? hints -> askStart(hints, dates) : dates;
        if (questions.contains(LabelQuestion.UNIT)) {
            askUnit(start);
        } else {
            start.accept(LabelHints.NONE);
        }
    }

    private void askUnit(Consumer<LabelHints> next) {
        ComboBox<String> unit = Fields.search(
                "The numbers count", List.of("Seconds", "Milliseconds", "Minutes", ROWS), name -> name, null);
        NumberInput rate = Fields.helped(Fields.number("Rows per second", null), "The first row counts as 0");
        rate.setVisible(false);
        unit.addValueChangeListener(_ -> rate.setVisible(ROWS.equals(unit.getValue())));
        new FormDialog(
                        "What do its times count?",
                        Parts.muted("This file gives its times as bare numbers."),
                        unit,
                        rate)
                .ask("Go on", () -> {
                    Double seconds = SECONDS_BY_UNIT.get(Fields.needed(unit));
                    next.accept(LabelHints.NONE.withSecondsPerUnit(seconds != null ? seconds : 1 / rate.needed()));
                });
    }

    private void askStart(LabelHints hints, Consumer<LabelHints> next) {
        TimeInput start = Fields.time("The video or observation began at", null, study.zone());
        new FormDialog(
                        "When did it begin?",
                        Parts.muted("This file counts time from a start that it does not state."),
                        start)
                .ask("Go on", () -> next.accept(hints.withStart(Micros.toInstant(start.neededUs()))));
    }

    private void askDateOrder(LabelHints hints, Consumer<LabelHints> next) {
        List<LabelImports.DateChoice> choices = imports.dateChoices(SignedIn.actor(), study.id, upload, hints);
        ComboBox<LabelImports.DateChoice> order =
                Fields.wide(Fields.search("Its dates are", choices, choice -> Formats.words(choice.order()), null));
        FormDialog dialog = new FormDialog("Day first or month first?");
        choices.forEach(choice -> dialog.with(Fields.wide(Parts.callout(
                "Read " + Formats.words(choice.order()) + ", it " + days(choice)
                        + ", with a recording for " + choice.meeting() + " of " + Formats.count(choice.bouts(), "bout")
                        + ".",
                choice.meeting() > 0 ? Parts.Tone.GOOD : Parts.Tone.WARNING))));
        dialog.with(order)
                .ask(
                        "Go on",
                        () -> next.accept(
                                hints.withDateOrder(Fields.needed(order).order())));
    }

    /** With the month in words, since the order of its numbers is what is in doubt. */
    private static String days(LabelImports.DateChoice choice) {
        return choice.firstDay().equals(choice.lastDay())
                ? "is on " + DAY.format(choice.firstDay())
                : "runs from " + DAY.format(choice.firstDay()) + " to " + DAY.format(choice.lastDay());
    }

    private void askHoles(LabelHints hints) {
        int gapSeconds = study.settings().imageGapSeconds();
        Checkbox close = Fields.wide(new Checkbox(
                "Let each episode last until the next, if that begins within " + Formats.duration(gapSeconds), true));
        close.setHelperText("As for images that are labelled in this study");
        new FormDialog(
                        "Close the holes between episodes?",
                        Parts.muted("The browser ends each episode at its last image."),
                        close)
                .ask("Go on", () -> onAnswered.accept(hints.withImageGapSeconds(close.getValue() ? gapSeconds : 0)));
    }
}
