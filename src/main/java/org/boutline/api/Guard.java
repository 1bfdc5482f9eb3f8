package org.boutline.api;

import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import java.util.List;
import java.util.Objects;
import org.boutline.server.Refusal;
import org.boutline.server.access.web.Caller;
import org.boutline.server.access.web.HeaderMechanism;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Turns away strangers before any of their request's body is read, and keeps answers out of caches. */
class Guard {
    /** A page of another site cannot send this header, so it proves that a cookie was not borrowed. */
    static final String OWN_PAGE = "X-Requested-With";

    @ServerRequestFilter(preMatching = true)
    void admit(ContainerRequestContext request, RoutingContext http) {
        Caller caller = Caller.of(
                        http.user() instanceof QuarkusHttpUser user
                                ? user.getSecurityIdentity().getPrincipal()
                                : null)
                .orElseThrow(() ->
                        Objects.requireNonNullElse(http.<Refusal>get(HeaderMechanism.REFUSAL), Refusal.notSignedIn()));
        boolean reads = request.getMethod().equals("GET") || request.getMethod().equals("HEAD");
        if (!reads && caller.session() != null && request.getHeaderString(OWN_PAGE) == null) {
            throw Refusal.forbidden(
                    "A change that relies on the sign-in cookie must carry the header " + OWN_PAGE + ".");
        }
    }

    @ServerResponseFilter
    void forbidCaching(ContainerResponseContext response) {
        response.getHeaders().putIfAbsent("Cache-Control", List.of("no-store"));
    }
}
