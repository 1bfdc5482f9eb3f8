package org.boutline.ui.imports;

import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.boutline.server.Refusal;
import org.boutline.server.access.Right;
import org.boutline.server.imports.Change;
import org.boutline.server.imports.ImportHistory;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.imports.Imports;
import org.boutline.server.imports.PastImport;
import org.boutline.server.protocol.RunSheets;
import org.boutline.server.protocol.Visits;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** Imports a table of the kind that the address names, or else lists past imports, which can be undone. */
@Route("studies/:study/imports")
public class ImportsView extends StudyScreen {
    @Inject
    Imports imports;

    @Inject
    ImportHistory history;

    @Inject
    RunSheets sheets;

    public ImportsView() {
        super(Right.MANAGE);
    }

    @Override
    protected void build() {
        Stream.of(ImportKind.values())
                .filter(kind -> Formats.words(kind).equals(query("kind")))
                .findFirst()
                .ifPresentOrElse(this::buildImport, this::buildHistory);
    }

    private void buildImport(ImportKind kind) {
        Long visitId = kind == ImportKind.TIMES ? visitId() : null;
        String whose = "";
        if (visitId != null) {
            Visits.Entry entry = sheets.open(actor(), visitId).entry();
            requireHere(entry.visit().studyId);
            whose = " of " + entry.subject() + ", " + Formats.time(entry.visit().startUs, zone());
        }
        String back = visitId == null ? home(kind) : "visits/" + visitId;
        heading("Import " + kind.words() + whose, advice(kind), Parts.linkButton(path(back), "Cancel"));
        add(new ImportPanel(
                imports,
                study(),
                kind,
                visitId,
                done -> Parts.go(path("imports?done=" + done.id() + (visitId == null ? "" : "&visit=" + visitId)))));
    }

    private long visitId() {
        return Optional.of(query("visit"))
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElseThrow(Refusal::notFound);
    }

    private void buildHistory() {
        List<PastImport> all = history.list(actor(), studyId());
        Menu start = new Menu("Import");
        Stream.of(ImportKind.values())
                .filter(kind -> kind != ImportKind.TIMES)
                .forEach(kind -> start.item(StringUtils.capitalize(kind.words()), () -> Parts.go(importing(kind))));
        String lead =
                "Each import of subjects, labels, a scheme, visits or run-sheet times is listed here, and can be undone.";
        if (all.isEmpty()) {
            heading("Imports", "");
            add(Parts.empty(VaadinIcon.TABLE, "No tables imported yet", lead, start));
            return;
        }
        heading("Imports", lead, start);
        all.stream()
                .filter(past -> query("done").equals(Long.toString(past.id())) && !past.undone())
                .forEach(past -> add(Parts.callout(
                        "Imported " + past.fileName() + ": " + past.summary() + ".",
                        Parts.Tone.GOOD,
                        Parts.linkButton(
                                path(query("visit").isEmpty() ? home(past.kind()) : "visits/" + visitId()),
                                "See the " + past.kind().words().replaceFirst("^a ", "")))));
        add(Listing.of(all)
                .text("When", past -> Formats.time(past.at(), zone()))
                .text("By", PastImport::username)
                .prose("File", PastImport::fileName)
                .prose("What it did", PastImport::summary)
                .part(
                        "Undo",
                        "7rem",
                        past -> past.undone()
                                ? Parts.badge("Undone", Parts.Tone.PLAIN)
                                : Parts.small("Undo", () -> undo(past))));
    }

    private void undo(PastImport past) {
        ImportHistory.Undoing undoing = history.preview(actor(), past.id());
        FormDialog dialog = new FormDialog("Undo the import of " + past.fileName() + "?").width("60rem");
        if (undoing.changes().stream().allMatch(change -> change.effect() == Change.Effect.KEPT)) {
            dialog.with(Parts.muted(
                    "Nothing of it can be undone now: what it did has been changed, put to use or deleted since."));
            if (!undoing.changes().isEmpty()) {
                dialog.with(Fields.wide(ChangeTable.of(undoing.changes())));
            }
            dialog.tell();
            return;
        }
        dialog.with(
                        Parts.muted(
                                StringUtils.capitalize(undoing.summary())
                                        + ". What has been edited or put to use since stays, so undo later imports first. Runs keep what they were given."),
                        Fields.wide(ChangeTable.of(undoing.changes())))
                .askGravely("Undo the import", changing(() -> history.undo(actor(), past.id(), undoing.seal())));
    }

    private static String home(ImportKind kind) {
        return switch (kind) {
            case SUBJECTS -> "subjects";
            case LABELS -> "labels";
            case SCHEME -> "scheme";
            case VISITS, TIMES -> "visits";
        };
    }

    private static String advice(ImportKind kind) {
        return switch (kind) {
                    case SUBJECTS ->
                        "A row for each subject, with their code and any details. Known subjects are updated, and an empty cell erases nothing.";
                    case LABELS ->
                        "A table with start, end and activity, or an export of the Oxford camera browser, Signaligner, ELAN, BORIS or Label Studio.";
                    case SCHEME ->
                        "A table of labels, with any of layer, parent, key, code, MET and definition; or one path a line, like home;cooking;washing up. Known labels are updated.";
                    case VISITS ->
                        "A row for each visit, with its subject and its start or date, and any of end, kind, protocol and note.";
                    case TIMES ->
                        "A row for each step, with activity, start and end. Times without a date are on the day of the visit.";
                }
                + " Nothing is stored until you have seen it and confirmed.";
    }
}
