package org.boutline.ui.recording;

import com.vaadin.flow.component.combobox.ComboBox;
import java.util.function.BiConsumer;
import org.boutline.core.BadInputException;
import org.boutline.server.recording.Proposal;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Parts;

/** Asks for a subject, a placement or both. */
final class AssignmentForm {
    private AssignmentForm() {}

    /** @param then is given the subject and the placement, of which one may be empty */
    static void ask(String title, KnownNames known, Proposal start, String advice, BiConsumer<String, String> then) {
        ComboBox<String> subject = Fields.name("Subject", known.subjects(), start.subject());
        ComboBox<String> placement = Fields.name("Placement", known.placements(), start.placement());
        new FormDialog(title, subject, placement, Parts.muted(advice)).ask("Save", () -> {
            if (subject.isEmpty() && placement.isEmpty()) {
                throw new BadInputException("Give a subject, a placement or both.");
            }
            then.accept(
                    Fields.valueOf(subject).strip(), Fields.valueOf(placement).strip());
        });
    }
}
