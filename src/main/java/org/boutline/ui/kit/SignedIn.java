package org.boutline.ui.kit;

import com.vaadin.flow.server.VaadinSession;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.web.Caller;

/** Who uses this browser session. */
public final class SignedIn {
    private SignedIn() {}

    public static Optional<Caller> caller() {
        return Optional.ofNullable(VaadinSession.getCurrent().getAttribute(Caller.class));
    }

    public static Actor actor() {
        return caller().orElseThrow(Refusal::notSignedIn).actor();
    }
}
