package org.boutline.ui.recording;

import com.vaadin.flow.component.checkbox.Checkbox;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Micros;
import org.boutline.server.clock.ClockChanges;
import org.boutline.server.recording.ClockWords;
import org.boutline.server.recording.Recording;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** Saves a recording's new clock, asking first which labels go with it, and undoes that. */
record ClockDialogs(ClockChanges changes, Recording recording, ZoneId zone, Runnable onChanged) {
    void save(DeviceClock chosen) {
        ClockChanges.Preview preview = changes.preview(SignedIn.actor(), recording.id, chosen);
        if (preview.groups().isEmpty()) {
            apply(chosen, List.of());
            return;
        }
        FormDialog dialog = new FormDialog("Move the labels too?", Parts.muted(movement(preview)));
        Map<ClockChanges.Group, Checkbox> choices = new LinkedHashMap<>();
        for (ClockChanges.Group group : preview.groups()) {
            Checkbox choice = choice(group, preview.otherDevices());
            choices.put(group, choice);
            dialog.with(choice);
        }
        dialog.with(Parts.muted("Times from run sheets stay, since they are on the true clock. You can undo this."))
                .ask("Set the clock", () -> {
                    List<Long> setIds = new ArrayList<>();
                    choices.forEach((group, choice) -> setIds.addAll(choice.getValue() ? group.setIds() : List.of()));
                    apply(chosen, setIds);
                });
    }

    Optional<ClockChanges.Undo> undoable() {
        return changes.undoable(SignedIn.actor(), recording.id);
    }

    void askUndo(ClockChanges.Undo undo) {
        new FormDialog(
                        "Undo the last change of the clock?",
                        Parts.muted(undo.username() + " made it on " + Formats.time(undo.at(), zone)
                                + ". The clock goes back to " + ClockWords.of(undo.clock()) + "."),
                        Parts.muted(
                                undo.bouts() == 0
                                        ? "Labels keep their times."
                                        : Formats.count(undo.bouts(), "label") + " will move back with it."))
                .ask("Undo", () -> {
                    changes.undo(SignedIn.actor(), recording.id, undo.changeId());
                    onChanged.run();
                });
    }

    private void apply(DeviceClock chosen, List<Long> setIds) {
        changes.apply(SignedIn.actor(), recording.id, recording.clock(), chosen, setIds);
        onChanged.run();
    }

    private static Checkbox choice(ClockChanges.Group group, int otherDevices) {
        boolean possible = group.obstacle().isEmpty();
        Checkbox box = new Checkbox(
                group.name() + ": move " + Formats.count(group.bouts(), "label")
                        + (group.tasks() == 0 ? "" : " and " + Formats.count(group.tasks(), "task")),
                group.suggested());
        // One that cannot move stays ticked if it should, so that leaving it behind is a choice.
        return Fields.wide(Fields.helped(box, possible ? advice(group, otherDevices) : group.obstacle()));
    }

    private static String advice(ClockChanges.Group group, int otherDevices) {
        if (group.imported()) {
            return "Imported. Move them if they were timed by this device, but not if by a diary or another clock.";
        }
        return otherDevices == 0
                ? "No other device was recording, so they were made on this one's time."
                : "Move them if they were made by looking at this device. They will then shift against the "
                        + Formats.count(otherDevices, "other device") + " of that time.";
    }

    private static String movement(ClockChanges.Preview preview) {
        String start = shift(preview.startShiftUs());
        String end = shift(preview.endShiftUs());
        return "The recording moves "
                + (start.equals(end) ? start : start + " at its start, and " + end + " at its end")
                + ". What you tick moves with it; the rest keeps its times.";
    }

    private static String shift(long us) {
        double seconds = Math.abs(Micros.toSeconds(us));
        String exact = Formats.number(seconds, 3) + " s";
        return (seconds < 60 ? exact : Formats.duration(seconds) + " (" + exact + ")")
                + (us < 0 ? " earlier" : " later");
    }
}
