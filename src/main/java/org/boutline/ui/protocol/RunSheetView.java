package org.boutline.ui.protocol;

import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.boutline.server.access.Right;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.protocol.Protocols;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.RunSheets.Sheet;
import org.boutline.server.protocol.Visit;
import org.boutline.server.protocol.Visits;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** A visit's page: its {@link RunSheet}, and what else can be done with it. */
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

    public RunSheetView() {
        super(Right.MANAGE);
    }

    @Override
    protected void build() {
        Sheet sheet = sheets.open(actor(), id("visit"));
        Visit visit = sheet.entry().visit();
        requireHere(visit.studyId);
        heading(
                sheet.entry().subject() + ", " + visit.kind + " visit",
                Stream.of(Formats.time(visit.startUs, zone()), sheet.plan().name(), visit.note)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining(" · ")),
                more(visit));
        if (sheet.takes().stream().anyMatch(take -> take.tapId == null && take.startUs > sheet.nowUs())) {
            add(Parts.callout(
                    "Some of these times lie in the future. Check the date and time zone of the imported table.",
                    Parts.Tone.WARNING));
        }
        add(new RunSheet(actor(), visit, zone()));
    }

    /** Taps change the visit without this page hearing of it. */
    private Visit current() {
        return sheets.open(actor(), id("visit")).entry().visit();
    }

    private Menu more(Visit visit) {
        return new Menu("More")
                .item(
                        "Import the times from a spreadsheet",
                        () -> Parts.go(importing(ImportKind.TIMES) + "&visit=" + visit.id))
                .item(
                        "Correct the times on the timeline",
                        () -> Parts.go(timeline(visit.subjectId, "set:" + sheets.labelSetId(actor(), visit.id)) + "&at="
                                + current().startUs + "," + current().endUs))
                .item(
                        "Edit the visit",
                        () -> new VisitForm(
                                        subjects.list(actor(), studyId()), protocols.list(actor(), studyId()), zone())
                                .ask(
                                        "Edit the visit",
                                        current(),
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
}
