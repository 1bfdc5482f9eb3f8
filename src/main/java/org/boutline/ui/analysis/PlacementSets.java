package org.boutline.ui.analysis;

import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.combobox.MultiSelectComboBox;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Parts;

/** Chooses the sets of placements that a run compares. */
final class PlacementSets extends Div {
    private final List<String> placements;
    private final Checkbox usual = new Checkbox("Each alone, and all together");
    private final Div lines = Parts.div("stack");
    private final List<MultiSelectComboBox<String>> boxes = new ArrayList<>();

    PlacementSets(List<String> placements, List<List<String>> chosen) {
        this.placements = placements;
        addClassName("stack");
        usual.setHelperText(String.join(", ", placements));
        Div own = Parts.div("stack", lines, Parts.row(Parts.small("Add another set", () -> append(List.of()))));
        (chosen.isEmpty() ? List.of(placements.subList(0, 1)) : chosen).forEach(this::append);
        usual.addValueChangeListener(change -> own.setVisible(!change.getValue()));
        usual.setValue(chosen.isEmpty());
        add(usual, own);
    }

    /** Empty for the default. */
    List<List<String>> sets() {
        return usual.getValue()
                ? List.of()
                : boxes.stream()
                        .map(box -> placements.stream()
                                .filter(box.getValue()::contains)
                                .toList())
                        .filter(set -> !set.isEmpty())
                        .distinct()
                        .toList();
    }

    private void append(List<String> set) {
        MultiSelectComboBox<String> box =
                Fields.several("Set " + (boxes.size() + 1) + ", used together", placements, name -> name);
        box.setValue(set);
        boxes.add(box);
        lines.add(box);
    }
}
