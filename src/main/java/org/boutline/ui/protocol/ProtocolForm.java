package org.boutline.ui.protocol;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.TextField;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.boutline.server.protocol.ProtocolPlan;
import org.boutline.server.protocol.ProtocolPlan.Device;
import org.boutline.server.protocol.ProtocolPlan.Step;
import org.boutline.server.protocol.ProtocolPlan.Unit;
import org.boutline.server.recording.RecordingKind;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.NumberInput;
import org.boutline.ui.kit.Parts;

/** The editor of one protocol. */
record ProtocolForm(List<String> activities, List<String> placements) {
    /** Lines of fields, each of which gives one value, and which can be moved and removed. */
    private static final class Lines<T> extends Div {
        private final Map<Component, Supplier<T>> readers = new HashMap<>();

        Lines(String className) {
            addClassNames("wide", className);
        }

        void append(Supplier<T> reader, Component... fields) {
            Div line = Parts.div("line", fields);
            line.add(
                    tool(
                            VaadinIcon.ARROW_UP,
                            "Move up",
                            () -> addComponentAtIndex(Math.max(0, indexOf(line) - 1), line)),
                    tool(VaadinIcon.CLOSE_SMALL, "Remove", () -> remove(line)));
            readers.put(line, reader);
            add(line);
        }

        List<T> values() {
            return getChildren()
                    .map(line -> Objects.requireNonNull(readers.get(line)).get())
                    .toList();
        }

        private static Button tool(VaadinIcon icon, String name, Runnable action) {
            Button button = Parts.small("", action);
            button.setIcon(icon.create());
            button.setAriaLabel(name);
            return button;
        }
    }

    static String amount(Step step) {
        return step.unit() == Unit.SECONDS
                ? Formats.duration(step.amount())
                : Formats.number(step.amount(), 1) + (step.unit() == Unit.METRES ? " m" : " ×");
    }

    void ask(ProtocolPlan was, Consumer<ProtocolPlan> save) {
        TextField name = Fields.text("Name", was.name());
        NumberInput trim = Fields.helped(
                Fields.number("Trim at each end of a step (s)", was.trimSeconds()),
                "Left unlabelled, while the subject gets going");
        NumberInput days =
                Fields.helped(Fields.number("Days of free-living wear", (double) was.wearDays()), "0 for a session");
        Lines<Device> devices = new Lines<>("device-lines");
        Lines<Step> steps = new Lines<>("step-lines");
        was.devices().forEach(device -> append(devices, device));
        was.steps().forEach(step -> append(steps, step));
        new FormDialog(
                        was.name().isEmpty() ? "New protocol" : "Edit the protocol",
                        name,
                        trim,
                        days,
                        Fields.wide(new H3("Devices")),
                        devices,
                        Fields.wide(Parts.row(Parts.small(
                                "Add a device", () -> append(devices, new Device("", RecordingKind.ACCELERATION))))),
                        Fields.wide(new H3("Steps")),
                        steps,
                        Fields.wide(Parts.row(Parts.small(
                                "Add a step", () -> append(steps, new Step("", "", 60, Unit.SECONDS, 0, 0))))))
                .width("74rem")
                .ask(
                        "Save",
                        () -> save.accept(new ProtocolPlan(
                                name.getValue(), orZero(trim), wholeOrZero(days), devices.values(), steps.values())));
    }

    private void append(Lines<Device> lines, Device device) {
        ComboBox<String> placement = Fields.name("Placement", placements, device.placement());
        Select<RecordingKind> kind =
                Fields.select("Records", List.of(RecordingKind.values()), RecordingKind::title, device.kind());
        lines.append(() -> new Device(Fields.valueOf(placement), kind.getValue()), placement, kind);
    }

    private void append(Lines<Step> lines, Step step) {
        ComboBox<String> activity = Fields.name("Activity", activities, step.activity());
        TextField instructions = Fields.text("Instructions", step.instructions());
        NumberInput amount = Fields.number("Amount", step.amount());
        Select<Unit> unit = Fields.select("Of", List.of(Unit.values()), Formats::words, step.unit());
        NumberInput rest = Fields.number("Rest (s)", (double) step.restSeconds());
        NumberInput beep = Fields.number("Beep every (s)", step.beepSeconds() == 0 ? null : step.beepSeconds());
        lines.append(
                () -> new Step(
                        Fields.valueOf(activity),
                        instructions.getValue(),
                        orZero(amount),
                        unit.getValue(),
                        wholeOrZero(rest),
                        orZero(beep)),
                activity,
                instructions,
                amount,
                unit,
                rest,
                beep);
    }

    private static double orZero(NumberInput field) {
        return field.optional().orElse(0.0);
    }

    private static int wholeOrZero(NumberInput field) {
        return field.optional().isEmpty() ? 0 : field.whole();
    }
}
