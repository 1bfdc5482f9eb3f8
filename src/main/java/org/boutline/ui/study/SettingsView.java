package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.time.ZoneId;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.boutline.core.study.LabelSource;
import org.boutline.server.access.Right;
import org.boutline.server.study.Placement;
import org.boutline.server.study.Placements;
import org.boutline.server.study.StudySettings;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.Unsaved;

/** The choices that a study makes once, its placements, and its deletion. */
@Route("studies/:study/settings")
public class SettingsView extends StudyScreen {
    @Inject
    Placements placements;

    private final Div placementLines = Parts.div("stack");

    public SettingsView() {
        super(Right.MANAGE);
    }

    @Override
    protected void build() {
        StudySettings was = study().settings();
        TextField name = Fields.text("Name", study().name);
        ComboBox<ZoneId> zone = Fields.helped(
                Fields.zone("Time zone", zone()), "Changes how times are shown, not when anything happened.");
        TextArea credit = Fields.helped(
                Fields.prose("Credit", study().credit),
                "Who recorded and labelled the data. Reports and exports carry it.");
        List<ComboBox<LabelSource>> ranks = IntStream.range(0, LabelSource.TRUSTWORTHY.size())
                .mapToObj(rank -> rank(rank, was.truthOrder()))
                .toList();
        NumberInput gap = Fields.helped(
                Fields.number("Longest gap between images (s)", (double) was.imageGapSeconds()),
                "A longer gap ends a bout.");
        NumberInput check = Fields.helped(
                Fields.number("Tasks checked (%)", (double) was.checkPercent()), "They also go to a second annotator.");
        NumberInput pass = Fields.helped(
                Fields.number("Pass mark (%)", (double) was.passPercent()), "Agreement with the reference, by time.");
        Checkbox certify =
                new Checkbox("Annotators must pass reference tasks before real ones", was.certificationRequired());
        Checkbox anySubject = Fields.helped(
                new Checkbox("Annotators may label any subject", was.annotatorsMayLabelAnySubject()),
                "They then see every subject's signals, routes and released images, and work outside a task counts as accepted. Assigning the first tasks turns this off.");
        NumberInput validDay = Fields.helped(
                Fields.number("Wear in a valid day (h)", was.validDayHours()), "For the model's daily summaries.");
        Checkbox apply = new Checkbox(
                "Apply the study's model by itself to new recordings and changed subjects", was.applyModelToUploads());
        heading("Settings", "", Parts.primary("Save settings", changing(() -> {
            studies.update(
                    actor(),
                    studyId(),
                    name.getValue(),
                    Fields.needed(zone),
                    credit.getValue(),
                    new StudySettings(
                            ranks.stream()
                                    .flatMap(rank -> rank.getOptionalValue().stream())
                                    .toList(),
                            gap.whole(),
                            check.whole(),
                            certify.getValue(),
                            pass.whole(),
                            validDay.needed(),
                            apply.getValue(),
                            anySubject.getValue()));
            Parts.notice("Saved");
        })));
        showPlacements();
        add(Unsaved.form(Parts.div(
                "columns",
                Parts.card("Study", Parts.div("form", name, zone, credit)),
                Parts.card(
                        "Ground truth",
                        Parts.muted(
                                "Each instant takes its label from the first of these that has one. Where annotators still disagree, it has none."),
                        Parts.div("form", ranks.toArray(Component[]::new))),
                Parts.card(
                        "Annotation",
                        Parts.div("form", gap, check, pass, Fields.wide(certify), Fields.wide(anySubject))),
                Parts.card("Model", Parts.div("form", validDay, Fields.wide(apply))),
                Parts.card(
                        "Placements",
                        Parts.muted("Where devices are worn. New ones can also be named when confirming uploads."),
                        placementLines),
                Parts.card(
                        "Delete the study",
                        Parts.muted("This erases all its recordings, images, labels and runs. Export it first."),
                        Parts.row(Parts.button("Delete the study…", this::delete))))));
    }

    private static ComboBox<LabelSource> rank(int rank, List<LabelSource> order) {
        ComboBox<LabelSource> box = Fields.search(
                List.of("First", "Second", "Third", "Fourth").get(rank),
                LabelSource.TRUSTWORTHY,
                LabelSource::title,
                rank < order.size() ? order.get(rank) : null);
        box.setClearButtonVisible(true);
        return box;
    }

    /** By themselves, so that what is typed in the other cards stays. */
    private void showPlacements() {
        placementLines.removeAll();
        for (Placement placement : placements.list(actor(), studyId())) {
            placementLines.add(Parts.row(
                    new Span(placement.name),
                    Parts.small(
                            "Rename",
                            () -> askName(
                                    "Rename " + placement.name,
                                    placement.name,
                                    name -> placements.rename(actor(), placement.id, name))),
                    Parts.small("Remove", () -> {
                        placements.remove(actor(), placement.id);
                        showPlacements();
                    })));
        }
        placementLines.add(Parts.row(Parts.button(
                "Add a placement",
                () -> askName("New placement", "", name -> placements.add(actor(), studyId(), name)))));
    }

    private void askName(String title, String was, Consumer<String> save) {
        TextField name = Fields.wide(Fields.text("Name", was));
        new FormDialog(title, name).ask("Save", () -> {
            save.accept(name.getValue());
            showPlacements();
        });
    }

    private void delete() {
        TextField name = Fields.wide(new TextField("Type the study's name to confirm"));
        new FormDialog("Delete " + study().name + " for good?").askGravely(name, "Delete", () -> {
            studies.delete(actor(), studyId(), name.getValue());
            Unsaved.forget();
            Parts.go("");
        });
    }
}
