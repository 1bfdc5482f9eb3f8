package org.boutline.ui.recording;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.select.Select;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.GyroscopeUnits;
import org.boutline.core.format.TablePreview;
import org.boutline.core.signal.SignalKind;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.Parts;

/** The reading form's questions about a gyroscope, be it alone or beside acceleration. */
final class GyroscopeFields {
    private final List<Select<Integer>> axes;
    private final Div columns = Parts.div("form wide");
    private final ComboBox<GyroscopeUnits> units;
    private final boolean roomBeside;

    /** @param column makes the choice of a column, from its label and the column to begin with */
    GyroscopeFields(GyroscopeHints was, TablePreview preview, BiFunction<String, Integer, Select<Integer>> column) {
        roomBeside = preview.columns().size() >= 6;
        List<Integer> chosen = preview.gyroscopeColumns(was);
        axes = IntStream.range(0, 3)
                .mapToObj(axis -> column.apply(
                        "Column of gyroscope " + SignalKind.GYROSCOPE.channels().get(axis),
                        chosen.isEmpty() ? ColumnMapping.NONE : chosen.get(axis)))
                .toList();
        axes.forEach(columns::add);
        units = Fields.search(
                "Units of the gyroscope", List.of(GyroscopeUnits.values()), GyroscopeUnits::id, was.units());
        units.setPlaceholder("As stated, or judge from gravity");
        units.setClearButtonVisible(true);
    }

    Component columns() {
        return columns;
    }

    Component units() {
        return units;
    }

    void showFor(SignalKind kind) {
        boolean beside = kind == SignalKind.ACCELERATION && roomBeside;
        columns.setVisible(beside);
        units.setVisible(beside || kind == SignalKind.GYROSCOPE);
    }

    GyroscopeHints hints(ColumnMapping main) {
        if (main.kind() != SignalKind.ACCELERATION) {
            return new GyroscopeHints(null, main.kind() == SignalKind.GYROSCOPE ? units.getValue() : null);
        }
        List<Integer> chosen = axes.stream()
                .map(Select::getValue)
                .filter(index -> index != ColumnMapping.NONE)
                .toList();
        if (chosen.stream()
                .anyMatch(index ->
                        index == main.timeColumn() || main.valueColumns().contains(index))) {
            throw new BadInputException("The gyroscope needs other columns than the time and the acceleration.");
        }
        return new GyroscopeHints(
                chosen.stream().map(index -> Integer.toString(index + 1)).toList(), units.getValue());
    }
}
