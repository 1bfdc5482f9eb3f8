package org.boutline.ui.recording;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.UnorderedList;
import org.boutline.server.dashboard.RecordingUsage;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.Recordings;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;

/** Shows what deleting a recording would mean, and then deletes it. */
final class DeletionDialog {
    private DeletionDialog() {}

    static void ask(Recordings.Entry entry, RecordingUsage usage, Recordings recordings, Runnable onDeleted) {
        Recording recording = entry.recording();
        UnorderedList consequences = new UnorderedList();
        usage.ifDeleted(SignedIn.actor(), recording.id).forEach(sentence -> consequences.add(new ListItem(sentence)));
        new FormDialog(
                        "Delete this recording?",
                        Fields.wide(new Div(recording.shortName() + ": " + entry.subject() + ", " + entry.placement()
                                + ". " + InboxPanel.content(recording))),
                        Fields.wide(consequences),
                        Fields.wide(Parts.muted("To keep it but leave it out, exclude it instead. If it is another"
                                + " subject's, reassign it.")))
                .askGravely("Delete for good", () -> {
                    recordings.delete(SignedIn.actor(), recording.id);
                    Parts.notice("Deleted " + recording.shortName());
                    onDeleted.run();
                });
    }
}
