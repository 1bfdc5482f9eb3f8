package org.boutline.ui.analysis;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import org.boutline.core.export.TableFormat;
import org.boutline.server.access.Right;
import org.boutline.server.exchange.Exports;
import org.boutline.server.exchange.StudyExports;
import org.boutline.server.model.Models;
import org.boutline.server.study.Consent;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.ConsentNotice;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** The ways to get data out. */
@Route("studies/:study/export")
public class ExportView extends StudyScreen {
    @Inject
    StudyExports folders;

    @Inject
    Exports tables;

    @Inject
    Subjects subjects;

    @Inject
    Models models;

    public ExportView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        heading("Export", "Every export is noted in the audit log.");
        warnOfStaleOutput();
        Consent.Split enrolled = Consent.split(subjects.list(actor(), studyId()));
        add(ConsentNotice.of(enrolled));

        Checkbox hide = Fields.helped(
                new Checkbox("De-identify"),
                "Moves each subject's dates back by a secret number of weeks, hides changes to and from summer time, and drops GPS, comments, notes, custom fields and annotators' names.");
        Checkbox images = Fields.helped(
                new Checkbox("Include the released camera images"),
                "Images show people and places, so they are left out unless you ask.");
        images.setVisible(manages());
        MultiSelectComboBox<Subject> chosen =
                Fields.wide(Fields.several("Subjects", enrolled.usable(), subject -> subject.code));
        chosen.setPlaceholder("All");
        Select<Exports.Table> table =
                Fields.wide(Fields.select("Table", List.of(Exports.Table.values()), ExportView::describe, null));
        Select<TableFormat> format = Fields.select(
                "Format", List.of(TableFormat.values()), each -> each == TableFormat.CSV ? "CSV" : "Parquet", null);
        NumberInput epoch = Fields.number("Epoch (s)", 5.0);
        table.addValueChangeListener(change -> epoch.setVisible(change.getValue() == Exports.Table.EPOCHS));
        add(
                Parts.div("card", hide),
                Parts.div(
                        "columns",
                        Parts.card(
                                "The whole study",
                                Parts.muted(
                                        "A zipped study folder with the recordings, every label set, visits, protocols and settings. It imports back into Boutline."
                                                + " Names and birth dates are removed from ActiGraph, Axivity and GENEActiv files. "
                                                + (manages()
                                                        ? "Other files go out as they were uploaded, with any names in them, unless you de-identify."
                                                        : "Other files go out as tables of their samples.")),
                                images,
                                Parts.row(Downloads.button(
                                        "Download the study folder",
                                        actor ->
                                                folders.folder(actor, studyId(), hide.getValue(), images.getValue())))),
                        Parts.card(
                                "A table for R, Python or a spreadsheet",
                                Parts.div("form", table, chosen, format, epoch),
                                Parts.muted(
                                        "It comes zipped with a data dictionary. Predictions are those of the study's model."),
                                Parts.row(Downloads.button(
                                        "Download the table",
                                        actor -> tables.table(
                                                actor,
                                                studyId(),
                                                new Exports.Order(
                                                        table.getValue(),
                                                        format.getValue(),
                                                        epoch.needed(),
                                                        chosen.getValue().stream()
                                                                .map(subject -> subject.code)
                                                                .toList(),
                                                        hide.getValue())))))));
    }

    private void warnOfStaleOutput() {
        List<Subject> stale = models.outOfDate(actor(), studyId());
        if (!stale.isEmpty()) {
            add(Parts.callout(
                    Exports.outOfDateNotice(stale),
                    Parts.Tone.WARNING,
                    Parts.linkButton(path("model"), "Go to the model")));
        }
    }

    private static String describe(Exports.Table table) {
        return switch (table) {
            case EPOCHS -> "Epochs, with ENMO, labels and predictions";
            case SAMPLES -> "Samples, with labels";
            case DAYS -> "Days, with wear time, minutes per activity and steps";
        };
    }
}
