package org.boutline.ui.analysis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.method.setting.Snippet;
import org.boutline.server.study.Subject;
import org.boutline.ui.kit.Fields;
import org.boutline.ui.kit.FormDialog;
import org.boutline.ui.kit.Formats;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.WorkspacePane;

/** Lets the user pick a dictionary's examples on the timeline. */
record SnippetPicker(List<Subject> subjects, ZoneId zone) {
    private static final int USUAL_SECONDS = 10;

    void open(TextArea setting) {
        ComboBox<Subject> subject = Fields.search("", subjects, each -> each.code, null);
        subject.setAriaLabel("Subject");
        Div frame = Parts.div("picker wide");
        Div picks = Parts.row();
        Button take = Parts.primary(
                "Add the selection",
                () -> ((WorkspacePane) frame.getComponentAt(0)).withSelection(span -> {
                    if (span.seconds() > USUAL_SECONDS) {
                        Parts.notice("That is a long example. A few seconds are usual, and long ones slow the run.");
                    }
                    List<Snippet> picked = new ArrayList<>(Snippet.parse(setting.getValue()));
                    picked.add(new Snippet(Fields.needed(subject).code, span));
                    show(picked, setting, picks);
                }));
        subject.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                frame.removeAll();
                frame.add(new WorkspacePane(change.getValue().id, "look", ""));
            }
        });
        subject.setValue(subjects.getFirst());
        show(Snippet.parse(setting.getValue()), setting, picks);
        new FormDialog(
                        "Pick snippets",
                        Fields.wide(
                                Parts.row(
                                        subject,
                                        take,
                                        Parts.muted(
                                                "Zoom in, and drag over two or three typical seconds within a labelled bout."))),
                        Fields.wide(picks),
                        frame)
                .width("96vw")
                .tell();
    }

    private void show(List<Snippet> picked, TextArea setting, Div picks) {
        setting.setValue(Snippet.format(picked));
        picks.removeAll();
        for (Snippet snippet : picked) {
            String text =
                    snippet.subject() + ", " + Formats.duration(snippet.span().seconds()) + " at "
                            + Formats.timeOfDay(snippet.span().startUs(), zone);
            picks.add(
                    Parts.badge(text, Parts.Tone.INFO),
                    Parts.small(
                            "Remove",
                            () -> show(
                                    picked.stream()
                                            .filter(other -> !other.equals(snippet))
                                            .toList(),
                                    setting,
                                    picks)));
        }
    }
}
