package org.boutline.ui;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ServiceInitEvent;
import com.vaadin.flow.server.VaadinSession;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Objects;
import org.boutline.server.access.Actor;
import org.boutline.server.access.web.Caller;
import org.boutline.ui.access.LoginView;
import org.boutline.ui.access.WelcomeView;
import org.boutline.ui.kit.Parts;
import org.boutline.ui.kit.SignedIn;
import org.boutline.ui.label.TimelineView;
import org.jspecify.annotations.Nullable;

/** Ties each Vaadin session to one sign-in, and keeps everyone else at the sign-in page. */
@ApplicationScoped
class Gate {
    void install(@Observes ServiceInitEvent event) {
        event.addRequestHandler((session, request, _) -> {
            session.accessSynchronously(
                    () -> follow(session, Caller.of(request.getUserPrincipal()).orElse(null)));
            return false;
        });
        event.getSource()
                .addSessionInitListener(init -> init.getSession().setErrorHandler(error -> {
                    if (UI.getCurrent() != null) {
                        Parts.warn(Parts.explain(error.getThrowable()));
                    }
                }));
        event.getSource()
                .addUIInitListener(init -> init.getUI().addBeforeEnterListener(enter -> {
                    Class<?> target = enter.getNavigationTarget();
                    if (SignedIn.caller().isEmpty() && target != LoginView.class && target != WelcomeView.class) {
                        enter.forwardTo(LoginView.class);
                    }
                }));
    }

    /** Has every page of the session closed as soon as its sign-in ends, timelines too. */
    static void forget(VaadinSession session) {
        session.setAttribute(Actor.class, null);
    }

    /**
     * Pages built for an earlier sign-in hold its data, so they are closed when it ends or another begins. A timeline
     * outlasts a sign-in that runs out, since its owner goes on labelling, and signs in again in another tab.
     */
    private static void follow(VaadinSession session, @Nullable Caller caller) {
        if (Objects.equals(session.getAttribute(Caller.class), caller)) {
            return;
        }
        Actor last = session.getAttribute(Actor.class);
        boolean samePerson = last != null && (caller == null || caller.actor().equals(last));
        session.setAttribute(Caller.class, caller);
        if (caller != null) {
            session.setAttribute(Actor.class, caller.actor());
        }
        for (UI ui : session.getUIs()) {
            if (!samePerson || ui.getActiveRouterTargetsChain().stream().noneMatch(TimelineView.class::isInstance)) {
                ui.removeAll();
                ui.getPage().reload();
                ui.close();
            }
        }
    }
}
