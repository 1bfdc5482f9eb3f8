package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.boutline.core.study.LabelSource;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.LabelSet;
import org.boutline.server.annotation.LabelSets;
import org.boutline.server.exchange.LabelExports;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.study.Subject;
import org.boutline.server.study.Subjects;
import org.boutline.ui.kit.Downloads;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Listing;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;

/** A study's label sets, and their import and export. */
@Route("studies/:study/labels")
public class LabelSetsView extends StudyScreen {
    @Inject
    LabelSets sets;

    @Inject
    LabelExports exports;

    @Inject
    Subjects subjects;

    public LabelSetsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        List<LabelSets.Summary> all = sets.list(actor(), studyId());
        Component[] actions = forCoordinators(
                Parts.button(
                        "Label a subject",
                        () -> pickSubject(
                                "Label a subject", "Open", subject -> Parts.go(timeline(subject.id, "label")))),
                Parts.primary("Import labels", () -> Parts.go(importing(ImportKind.LABELS))));
        if (all.isEmpty()) {
            heading("Label sets", "");
            add(Parts.empty(
                    VaadinIcon.RECORDS,
                    "Nothing is labelled yet",
                    "Labels come from run sheets, from annotators on the timeline, or from files: CSV, the Oxford camera browser, Signaligner, ELAN, BORIS or Label Studio.",
                    actions));
            return;
        }
        List<LabelSource> order = study().settings().truthOrder();
        heading(
                "Label sets",
                "Each source keeps its own labels. Ground truth is taken in this order: "
                        + order.stream()
                                .map(source -> source.title().toLowerCase(Locale.ROOT))
                                .collect(Collectors.joining(", "))
                        + ".",
                actions);
        add(Listing.of(all)
                .prose("Set", summary -> summary.set().name)
                .text(
                        "Source",
                        summary -> summary.set().source == LabelSource.ANNOTATOR
                                ? "Annotator"
                                : summary.set().source.title())
                .text(
                        "Ground truth",
                        summary -> order.contains(summary.set().source)
                                ? "Rank " + (order.indexOf(summary.set().source) + 1)
                                : "No")
                .text("Subjects", summary -> Long.toString(summary.subjects()))
                .text("Bouts", summary -> Long.toString(summary.bouts()))
                .menu((summary, menu) -> actions(summary.set(), menu)));
    }

    private void actions(LabelSet set, Menu menu) {
        menu.download("Export as CSV", actor -> exports.csv(actor, set.id))
                .item(
                        "Export a subject for ELAN",
                        () -> pickSubject(
                                "Export for ELAN",
                                "Export",
                                subject -> Downloads.start(actor -> exports.elan(actor, set.id, subject.id))))
                .itemIf(
                        manages() && set.source != LabelSource.ANNOTATOR,
                        "Correct on the timeline",
                        () -> pickSubject(
                                "Correct " + set.name,
                                "Open",
                                subject -> Parts.go(timeline(subject.id, "set:" + set.id))))
                .itemIf(
                        manages() && LabelSets.isImported(set),
                        "Delete",
                        () -> new FormDialog(
                                        "Delete " + set.name + "?",
                                        Parts.muted(
                                                "Its bouts and their history go for good. Runs keep what they were given."))
                                .askGravely("Delete", changing(() -> sets.deleteImported(actor(), set.id))));
    }

    private void pickSubject(String title, String action, Consumer<Subject> then) {
        ComboBox<Subject> subject =
                Fields.wide(Fields.search("Subject", subjects.list(actor(), studyId()), each -> each.code, null));
        new FormDialog(title, subject).ask(action, () -> then.accept(Fields.needed(subject)));
    }
}
