package org.boutline.ui.study;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.boutline.server.access.Right;
import org.boutline.server.annotation.LabelMoves;
import org.boutline.server.exchange.SchemeExports;
import org.boutline.server.imports.ImportKind;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.server.study.SchemeTemplate;
import org.boutline.server.study.Schemes;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Menu;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.Search;
import org.boutline.ui.kit.SearchableListing;
import org.boutline.ui.kit.StudyScreen;
import org.boutline.ui.kit.TemplateDialog;

/** The study's layers and labels. */
@Route("studies/:study/scheme")
public class SchemeView extends StudyScreen {
    @Inject
    Schemes schemes;

    @Inject
    LabelMoves moves;

    @Inject
    SchemeExports exports;

    private final Map<Long, Search> searches = new HashMap<>();

    public SchemeView() {
        super(Right.ENTER);
    }

    @Override
    protected void build() {
        Scheme scheme = schemes.get(actor(), studyId());
        Menu templates = new Menu("Add from a template");
        SchemeTemplate.ALL.forEach(template -> templates.item(template.title(), () -> addFrom(template)));
        Component[] actions = forCoordinators(
                templates,
                Parts.button("Import", () -> Parts.go(importing(ImportKind.SCHEME))),
                Parts.primary("New layer", this::addLayer));
        if (scheme.layers().isEmpty()) {
            heading("Label scheme", "");
            add(Parts.empty(
                    VaadinIcon.TAGS,
                    "No labels yet",
                    "Labels live in layers, such as posture and behaviour. A coordinator starts from a published label set, or makes a layer and adds labels to it.",
                    actions));
            return;
        }
        heading(
                "Label scheme",
                "Renaming or retiring a label keeps every bout that has it.",
                new Menu("Export")
                        .download("As a table", actor -> exports.table(actor, studyId()))
                        .download("As one path a line", actor -> exports.paths(actor, studyId())),
                Parts.row(actions));
        scheme.layers().forEach(layer -> add(layerCard(scheme, layer)));
    }

    private Component layerCard(Scheme scheme, Layer layer) {
        Div header = Parts.row(
                new H2(layer.name),
                Parts.badge(layer.exclusive ? "One label at a time" : "Any number at once", Parts.Tone.PLAIN));
        SearchableListing<Label> labels = table(scheme, layer);
        if (manages()) {
            header.add(
                    Parts.small(
                            "Add a label",
                            () -> new LabelForm(scheme, layer)
                                    .ask(
                                            "New label",
                                            new LabelDetails(
                                                    "",
                                                    null,
                                                    "",
                                                    schemes.freeKey(actor(), studyId()),
                                                    "",
                                                    null,
                                                    "",
                                                    false),
                                            details -> changing(() -> schemes.addLabel(actor(), layer.id, details))
                                                    .run())),
                    new Menu(null)
                            .item("Rename the layer", () -> rename(layer))
                            .item("Remove the layer", changing(() -> schemes.removeLayer(actor(), layer.id))));
            labels.menu((label, menu) -> menu.item(
                            "Edit",
                            () -> new LabelForm(scheme, layer)
                                    .ask(
                                            "Edit " + label.name,
                                            label.details(),
                                            details -> changing(() -> schemes.updateLabel(actor(), label.id, details))
                                                    .run()))
                    .itemIf(
                            !label.uncodable && scheme.layers().size() > 1,
                            "Move to another layer",
                            () -> move(label, scheme))
                    .itemIf(
                            !label.uncodable,
                            label.retired ? "Offer it again" : "Retire, and keep its bouts",
                            changing(() -> schemes.updateLabel(
                                    actor(), label.id, label.details().withRetired(!label.retired))))
                    .itemIf(
                            !label.uncodable,
                            "Remove, if never used",
                            changing(() -> schemes.removeLabel(actor(), label.id))));
        }
        return Parts.div("card", header, labels);
    }

    private SearchableListing<Label> table(Scheme scheme, Layer layer) {
        List<Label> labels = scheme.labels(layer);
        Function<Label, String> path = label -> String.join(" › ", scheme.levels(label));
        SearchableListing<Label> table = new SearchableListing<>(
                        searches.computeIfAbsent(layer.id, _ -> new Search()), "label", labels, label -> label.id)
                .part("Label", "22rem", path, label -> name(path.apply(label), label))
                .text("Key", label -> label.hotkey)
                .prose("Definition", label -> label.definition);
        if (labels.stream().anyMatch(label -> !label.code.isEmpty() || label.met != null)) {
            table.text("Code", label -> label.code)
                    .value("MET", label -> Formats.number(label.met, 2), label -> label.met);
        }
        if (labels.stream().anyMatch(label -> scheme.levels(label).size() > 1)) {
            table.filter("Top level", scheme::topLevel);
        }
        return table.text("State", label -> label.state == null ? "" : label.state.id())
                .text("Group", label -> label.groupName);
    }

    private static Component name(String path, Label label) {
        Div name = Parts.div("row unbroken", Parts.swatch(label.colour), new Span(path));
        if (label.retired) {
            name.add(Parts.badge("Retired", Parts.Tone.PLAIN));
        }
        return name;
    }

    private void addFrom(SchemeTemplate template) {
        TemplateDialog.ask(
                template.title(),
                Map.of(),
                schemes.preview(actor(), studyId(), template),
                changing(() -> schemes.apply(actor(), studyId(), template)));
    }

    private void move(Label label, Scheme scheme) {
        List<Layer> others = scheme.layers().stream()
                .filter(layer -> layer.id != label.layerId)
                .toList();
        Select<Layer> to = Fields.wide(Fields.select("To the layer", others, layer -> layer.name, null));
        new FormDialog(
                        "Move " + label.name,
                        to,
                        Parts.muted("Its bouts, and the labels under it, go with it. Earlier runs stay as they are."))
                .ask("Move", changing(() -> moves.move(actor(), label.id, to.getValue().id)));
    }

    private void addLayer() {
        TextField name = Fields.wide(Fields.helped(new TextField("Name"), "Such as activity, posture or behaviour"));
        Checkbox multiple = Fields.wide(new Checkbox("Several of its labels can hold at once"));
        new FormDialog("New layer", name, multiple)
                .ask(
                        "Add",
                        changing(() -> schemes.addLayer(actor(), studyId(), name.getValue(), !multiple.getValue())));
    }

    private void rename(Layer layer) {
        TextField name = Fields.wide(Fields.text("Name", layer.name));
        new FormDialog("Rename the layer", name)
                .ask("Save", changing(() -> schemes.renameLayer(actor(), layer.id, name.getValue())));
    }
}
