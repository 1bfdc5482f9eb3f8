package org.boutline.ui.study;

import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Input;
import com.vaadin.flow.component.html.NativeLabel;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.function.Consumer;
import org.boutline.core.study.Activity;
import org.boutline.server.study.Label;
import org.boutline.server.study.LabelColours;
import org.boutline.server.study.LabelDetails;
import org.boutline.server.study.Layer;
import org.boutline.server.study.Scheme;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.NumberInput;

/** The fields of one label. */
record LabelForm(Scheme scheme, Layer layer) {
    void ask(String title, LabelDetails was, Consumer<LabelDetails> save) {
        TextField name = Fields.text("Name", was.name());
        TextField key = Fields.helped(Fields.text("Key", was.hotkey()), "A letter or digit");
        key.setMaxLength(1);
        TextArea definition =
                Fields.helped(Fields.prose("Definition", was.definition()), "Annotators see this while they label.");
        ComboBox<Label> parent = Fields.search(
                "Under",
                scheme.labels(layer).stream().filter(label -> !label.uncodable).toList(),
                label -> label.name,
                was.parentId() == null ? null : scheme.label(was.parentId()));
        parent.setClearButtonVisible(true);
        Input colour = new Input();
        colour.setType("color");
        colour.setValue(
                was.colour().isEmpty()
                        ? LabelColours.of(
                                scheme.labels().size() - scheme.layers().size())
                        : was.colour());
        NativeLabel colourLabel = new NativeLabel("Colour");
        colourLabel.addClassName("colour");
        colourLabel.add(colour);
        ComboBox<Activity.State> state = Fields.helped(
                Fields.search("State", List.of(Activity.State.values()), Activity.State::id, was.state()),
                "For methods that tell the state first");
        state.setClearButtonVisible(true);
        TextField group = Fields.helped(Fields.text("Group", was.group()), "For methods that tell the group first");

        TextField code = Fields.helped(Fields.text("Code", was.code()), "As in a compendium of activities");
        NumberInput met = Fields.number("MET value", was.met());
        String offered = colour.getValue();
        new FormDialog(title, name, key, definition, parent, colourLabel, state, group, code, met)
                .ask(
                        "Save",
                        () -> save.accept(new LabelDetails(
                                name.getValue(),
                                parent.isEmpty() ? null : parent.getValue().id,
                                // Left as it is, a new label takes a shade of its top level's colour.
                                was.colour().isEmpty() && colour.getValue().equals(offered) ? "" : colour.getValue(),
                                key.getValue(),
                                definition.getValue(),
                                state.getValue(),
                                group.getValue(),
                                was.retired(),
                                code.getValue(),
                                met.optional().orElse(null))));
    }
}
