package org.boutline.ui;

import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.ParentLayout;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.job.Failures;
import org.boutline.ui.kit.Parts;

/** Stands in for a page that does not exist, is not allowed, or could not be built. */
@ParentLayout(MainLayout.class)
public class ErrorView extends Main implements HasErrorParameter<Exception> {
    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        Optional<Refusal> refusal = Failures.cause(parameter.getCaughtException(), Refusal.class);
        boolean forbidden = refusal.filter(found -> found.reason() == Refusal.Reason.FORBIDDEN)
                .isPresent();
        show(
                this,
                forbidden
                        ? "This page is not for your role"
                        : refusal.isPresent() ? "Nothing here" : "This page could not be shown",
                Parts.explain(parameter.getCaughtException()));
        return forbidden ? 403 : refusal.isPresent() ? 404 : 500;
    }

    private static void show(Main view, String title, String advice) {
        view.removeAll();
        view.addClassName("page");
        view.add(Parts.empty(VaadinIcon.BAN, title, advice, Parts.linkButton("", "Go to your studies")));
    }

    /** For an address that is no page at all. */
    @ParentLayout(MainLayout.class)
    public static class NoSuchPage extends Main implements HasErrorParameter<com.vaadin.flow.router.NotFoundException> {
        @Override
        public int setErrorParameter(
                BeforeEnterEvent event, ErrorParameter<com.vaadin.flow.router.NotFoundException> parameter) {
            show(this, "Nothing here", "Boutline has no page at this address.");
            return 404;
        }
    }
}
