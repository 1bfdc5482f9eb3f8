package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H1;
import com.vaadin.flow.component.html.Main;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.HasDynamicTitle;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouteParameters;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.job.Failures;

/** A page with a heading. It is built anew from the services whenever it is entered or refreshed. */
public abstract class Screen extends Main implements BeforeEnterObserver, HasDynamicTitle {
    private String title = "";
    private RouteParameters route = RouteParameters.empty();
    private QueryParameters query = QueryParameters.empty();

    protected Screen() {
        addClassName("page");
    }

    protected abstract void build();

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        route = event.getRouteParameters();
        query = event.getLocation().getQueryParameters();
        refresh();
    }

    public void refresh() {
        removeAll();
        build();
    }

    @Override
    public String getPageTitle() {
        return title + " · Boutline";
    }

    /** Runs a change, then shows the page as it is afterwards. */
    protected Runnable changing(Runnable change) {
        return () -> {
            change.run();
            refreshAfterChange();
        };
    }

    /** The change is committed by now, so a failure to show it must not pass for a refusal of it. */
    protected void refreshAfterChange() {
        try {
            refresh();
        } catch (RuntimeException failure) {
            Parts.warn("That was saved, but this page cannot be shown now. "
                    + (failure instanceof Refusal ? failure.getMessage() : Failures.log(failure)));
        }
    }

    protected void heading(String text, String lead, Component... actions) {
        title = text;
        Div titles = Parts.div("titles", new H1(text));
        if (!lead.isEmpty()) {
            titles.add(Parts.muted(lead));
        }
        add(Parts.div("heading", titles, Parts.row(actions)));
    }

    protected static Actor actor() {
        return SignedIn.actor();
    }

    protected long id(String parameter) {
        return route.get(parameter)
                .filter(text -> text.matches("\\d{1,18}"))
                .map(Long::valueOf)
                .orElseThrow(Refusal::notFound);
    }

    protected String query(String parameter) {
        return query.getSingleParameter(parameter).orElse("");
    }
}
