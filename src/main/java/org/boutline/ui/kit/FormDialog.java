package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Arrays;

/** A dialog with fields and one action. If the action is refused, it stays open with the reason and all that was typed. */
public final class FormDialog extends Dialog {
    private final Div form = Parts.div("form");
    private final Div problem = Parts.div("callout bad");

    public FormDialog(String title, Component... fields) {
        setHeaderTitle(title);
        setWidth("36rem");
        setCloseOnOutsideClick(false);
        form.add(fields);
        problem.setVisible(false);
        problem.getElement().setAttribute("role", "alert");
        add(problem, form);
        Arrays.stream(fields)
                .filter(field -> field instanceof TextField || field instanceof TextArea)
                .findFirst()
                .ifPresent(field -> field.getElement().setAttribute("autofocus", true));
    }

    public FormDialog width(String width) {
        setWidth(width);
        return this;
    }

    public FormDialog with(Component... more) {
        form.add(more);
        return this;
    }

    public void ask(String actionText, Runnable action) {
        show(Parts.primary(actionText, () -> submit(action)));
    }

    /** For an action that opens a further dialog, under which this one stays open. */
    public void askNext(String actionText, Runnable action) {
        show(Parts.primary(actionText, () -> attempt(action)));
    }

    /** For what cannot be taken back. */
    public void askGravely(String actionText, Runnable action) {
        Button button = Parts.primary(actionText, () -> submit(action));
        button.addThemeVariants(ButtonVariant.LUMO_ERROR);
        show(button);
    }

    /** Opens with nothing to confirm. */
    public void tell() {
        getFooter().add(Parts.button("Close", this::close));
        open();
    }

    /** Runs a step, and shows its refusal here. Returns whether it succeeded. */
    public boolean attempt(Runnable step) {
        try {
            step.run();
            problem.setVisible(false);
            return true;
        } catch (RuntimeException failure) {
            problem.setText(Parts.explain(failure));
            problem.setVisible(true);
            problem.getElement().scrollIntoView();
            return false;
        }
    }

    public void submit(Runnable action) {
        if (isOpened() && attempt(action)) {
            close();
        }
    }

    private void show(Button action) {
        getFooter().add(Parts.button("Cancel", this::close), action);
        open();
    }
}
