package org.boutline.server.access.web;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import java.security.Principal;
import java.util.Optional;
import org.boutline.server.access.Actor;
import org.jspecify.annotations.Nullable;

/**
 * The principal of a request. Quarkus keeps a principal's name in its encrypted cookie, so the name is the secret of
 * the session, which the server can end at any time.
 *
 * @param session null when the request carried its own password or token
 */
public record Caller(Actor actor, @Nullable String session) implements Principal {
    static final SecurityIdentity NOBODY = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal(""))
            .setAnonymous(true)
            .build();

    public static Optional<Caller> of(@Nullable Principal principal) {
        return principal instanceof Caller caller ? Optional.of(caller) : Optional.empty();
    }

    SecurityIdentity identity() {
        return QuarkusSecurityIdentity.builder().setPrincipal(this).build();
    }

    @Override
    public String getName() {
        return session == null ? actor.username() : session;
    }

    /** Keeps the secret out of logs. */
    @Override
    public String toString() {
        return actor.username();
    }
}
