package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.dependency.JsModule;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import java.util.Arrays;

/**
 * A dialog with fields and one action. If the action is refused, it stays open with the reason and all that was typed.
 * Enter, Escape and Back are handled in the browser, by the attributes that are set here.
 */
@JsModule("./page/every-page.ts")
public final class FormDialog extends Dialog implements BeforeLeaveObserver {
    private final Div form = Parts.div("form");
    private final Div problem = Parts.div("callout bad");

    public FormDialog(String title, Component... fields) {
        setHeaderTitle(title);
        setWidth("36rem");
        setCloseOnOutsideClick(false);
        setCloseOnEsc(false);
        getElement().addEventListener("dismiss", _ -> close());
        form.add(fields);
        problem.setVisible(false);
        problem.getElement().setAttribute("role", "alert");
        add(problem, form);
        Arrays.stream(fields)
                .filter(HasValue.class::isInstance)
                .findFirst()
                .filter(field -> field instanceof TextField || field instanceof TextArea)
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
        show(Parts.primary(actionText, () -> submit(action)), "anywhere");
    }

    /** For an action that opens a further dialog, under which this one stays open. */
    public void askNext(String actionText, Runnable action) {
        show(Parts.primary(actionText, () -> attempt(action)), "anywhere");
    }

    /** For what cannot be taken back, which Enter therefore does not do. */
    public void askGravely(String actionText, Runnable action) {
        show(grave(actionText, action), "nowhere");
    }

    /** @param confirmation is added last, and takes Enter. The action must check what it holds. */
    public void askGravely(TextField confirmation, String actionText, Runnable action) {
        confirmation.getElement().setAttribute("data-confirmation", true).setAttribute("autofocus", true);
        form.add(confirmation);
        show(grave(actionText, action), "confirmation");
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

    @Override
    public void beforeLeave(BeforeLeaveEvent event) {
        close();
    }

    private Button grave(String actionText, Runnable action) {
        Button button = Parts.primary(actionText, () -> submit(action));
        button.addThemeVariants(ButtonVariant.LUMO_ERROR);
        return button;
    }

    /** @param enter where Enter presses the button */
    private void show(Button action, String enter) {
        Button cancel = Parts.button("Cancel", this::close);
        cancel.getElement().setAttribute("data-cancel", true);
        action.getElement().setAttribute("data-submit", true);
        // Until the server has answered, so that a second press does nothing.
        action.setDisableOnClick(true);
        action.addClickListener(_ -> action.setEnabled(true));
        Unsaved.form(this).getElement().setAttribute("data-enter", enter);
        getFooter().add(cancel, action);
        open();
    }
}
