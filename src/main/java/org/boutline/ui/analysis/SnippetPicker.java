package org.boutline.ui.analysis;

import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.combobox.ComboBox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextArea;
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
record SnippetPicker(List<Subject> subjects) {
    void open(TextArea setting) {
        ComboBox<Subject> subject = Fields.search("", subjects, each -> each.code, null);
        subject.setAriaLabel("Subject");
        Div frame = Parts.div("picker wide");
        Span count = new Span();
        Runnable recount = () ->
                count.setText(Formats.count(Snippet.parse(setting.getValue()).size(), "snippet") + " picked");
        Button take = Parts.primary(
                "Add the selection",
                () -> ((WorkspacePane) frame.getComponentAt(0)).withSelection(span -> {
                    List<Snippet> picked = new ArrayList<>(Snippet.parse(setting.getValue()));
                    picked.add(new Snippet(Fields.needed(subject).code, span));
                    setting.setValue(Snippet.format(picked));
                    recount.run();
                }));
        subject.addValueChangeListener(change -> {
            if (change.getValue() != null) {
                frame.removeAll();
                frame.add(new WorkspacePane(change.getValue().id, "look", ""));
            }
        });
        subject.setValue(subjects.getFirst());
        recount.run();
        new FormDialog(
                        "Pick snippets",
                        Fields.wide(
                                Parts.row(
                                        subject,
                                        take,
                                        count,
                                        Parts.muted(
                                                "Zoom in, and drag over two or three typical seconds within a labelled bout."))),
                        frame)
                .width("96vw")
                .tell();
    }
}
