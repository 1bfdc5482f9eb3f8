package org.boutline.ui.label;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.labels.LabelHints;
import org.boutline.server.exchange.LabelImports;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.Study;
import org.boutline.server.study.Subject;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FileDrop;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** Takes a label file step by step: the file, what it leaves open, its tiers if it has several, and what its names stand for. */
record LabelImportForm(LabelImports imports, Study study, List<Subject> subjects, Scheme scheme, Runnable onDone) {
    private static final String LEAVE_OUT = "(leave out)";
    private static final int MOST_NAMES = 60;

    void open() {
        FormDialog dialog = new FormDialog(
                "Import labels",
                Parts.muted(
                        "A table with start, end and activity, or an export of the Oxford camera browser, Signaligner, ELAN, BORIS or Label Studio."));
        dialog.with(FileDrop.one(
                        "Drop the file here",
                        upload -> dialog.submit(
                                () -> new LabelQuestionsForm(imports, study, upload, hints -> askTiers(upload, hints))
                                        .open())))
                .tell();
    }

    private void askTiers(long upload, LabelHints hints) {
        LabelImports.Reading whole = new LabelImports.Reading(hints, Set.of());
        List<String> tiers =
                imports.preview(SignedIn.actor(), study.id, upload, whole).tiers();
        if (tiers.size() < 2) {
            askNames(upload, whole);
            return;
        }
        CheckboxGroup<String> chosen = Fields.wide(new CheckboxGroup<>("Tiers or layers to import", tiers));
        chosen.setValue(Set.copyOf(tiers));
        new FormDialog("Which parts of the file?", chosen)
                .ask("Go on", () -> askNames(upload, new LabelImports.Reading(hints, Fields.needed(chosen))));
    }

    private void askNames(long upload, LabelImports.Reading reading) {
        LabelImports.Preview preview = imports.preview(SignedIn.actor(), study.id, upload, reading);
        if (preview.unknownLabels().size() > MOST_NAMES) {
            throw new BadInputException("This has " + preview.unknownLabels().size()
                    + " labels that the scheme lacks, and up to " + MOST_NAMES
                    + " can be matched at once. Leave out tiers of free text, or add the labels to the scheme first.");
        }
        TextField setName = Fields.text("Name of the label set", preview.suggestedName());
        Checkbox byAnnotator = new Checkbox("It is one annotator's work");
        byAnnotator.setHelperText("Then it counts in agreement, under that name");
        byAnnotator.setVisible(preview.annotators().isEmpty());
        FormDialog dialog = new FormDialog(
                        "Import " + Formats.count(preview.bouts(), "bout") + " (" + preview.format() + ")",
                        setName,
                        byAnnotator)
                .width("46rem");
        Stream.concat(
                        preview.warnings().stream(),
                        preview.annotators().isEmpty()
                                ? Stream.empty()
                                : Stream.of("Each of these annotators gets a set of their own: "
                                        + String.join(", ", preview.annotators()) + "."))
                .forEach(note -> dialog.with(Fields.wide(Parts.callout(note, Parts.Tone.INFO))));
        List<String> codes = subjects.stream().map(subject -> subject.code).toList();
        Map<String, ComboBox<String>> subjectBoxes =
                boxes(dialog, "Subjects", preview.unknownSubjects(), codes, _ -> "");
        Map<String, ComboBox<String>> labelBoxes = boxes(
                dialog,
                "Labels that the scheme lacks: keep the name to add it, or choose what it means",
                preview.unknownLabels(),
                scheme.labels().stream().map(label -> label.name).toList(),
                name -> name);
        dialog.ask("Import", () -> {
            int count = imports.apply(
                    SignedIn.actor(),
                    study.id,
                    upload,
                    new LabelImports.Choices(
                            reading,
                            setName.getValue(),
                            byAnnotator.getValue(),
                            chosen(subjectBoxes),
                            chosen(labelBoxes)));
            Parts.notice("Imported " + Formats.count(count, "bout"));
            onDone.run();
        });
    }

    private static Map<String, ComboBox<String>> boxes(
            FormDialog dialog, String title, List<String> unknown, List<String> known, UnaryOperator<String> preset) {
        Map<String, ComboBox<String>> boxes = new LinkedHashMap<>();
        List<String> options =
                Stream.concat(Stream.of(LEAVE_OUT), known.stream()).toList();
        unknown.forEach(
                name -> boxes.put(name, Fields.name(name.isEmpty() ? "Subject" : name, options, preset.apply(name))));
        if (!boxes.isEmpty()) {
            dialog.with(Fields.wide(new H3(title))).with(boxes.values().toArray(Component[]::new));
        }
        return boxes;
    }

    private static Map<String, String> chosen(Map<String, ComboBox<String>> boxes) {
        Map<String, String> chosen = new HashMap<>();
        boxes.forEach((name, box) -> chosen.put(name, Fields.needed(box).equals(LEAVE_OUT) ? "" : box.getValue()));
        return chosen;
    }
}
