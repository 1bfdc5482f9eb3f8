package org.boutline.server.access.web;

import io.quarkus.vertx.http.runtime.security.PersistentLoginManager;
import io.quarkus.vertx.http.runtime.security.QuarkusHttpUser;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.boutline.server.access.Accounts;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Credentials;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.jwt.JsonWebToken;

/**
 * Sign-in by OpenID Connect. Quarkus guards {@code /oidc} with the provider's flow; whoever comes through is given an
 * ordinary session, so that everything after is the same for both kinds of account.
 */
@ApplicationScoped
public class OutsideSignIn {
    @Inject
    Accounts accounts;

    @Inject
    Credentials credentials;

    @ConfigProperty(name = "quarkus.oidc.tenant-enabled")
    boolean configured;

    @ConfigProperty(name = "quarkus.http.auth.session.encryption-key")
    @Inject
    String sessionKey;

    @ConfigProperty(name = "quarkus.http.auth.form.cookie-name")
    @Inject
    String cookieName;

    @ConfigProperty(name = "quarkus.http.auth.form.timeout")
    @Inject
    Duration timeout;

    public boolean isConfigured() {
        return configured;
    }

    void route(@Observes Router router) {
        router.get("/oidc").blockingHandler(this::admit, false);
    }

    private void admit(RoutingContext http) {
        Optional<Actor> actor = http.user() instanceof QuarkusHttpUser user
                        && user.getSecurityIdentity().getPrincipal() instanceof JsonWebToken token
                ? accounts.ofOutsideIdentity(
                        token.getIssuer() + " " + token.getSubject(),
                        token.getName(),
                        Objects.toString(token.getClaim("name"), ""))
                : Optional.empty();
        actor.ifPresent(known -> new PersistentLoginManager(
                        sessionKey, cookieName, timeout.toMillis(), 60_000, true, "LAX", "/", -1, null)
                .save(
                        credentials.openSession(known),
                        http,
                        cookieName,
                        null,
                        http.request().isSSL()));
        // The provider's own cookie would otherwise sign the person in again after they have signed out.
        http.request().cookies().stream()
                .filter(cookie -> cookie.getName().startsWith("q_session"))
                .toList()
                .forEach(cookie -> cookie.setValue("").setPath("/oidc").setMaxAge(0));
        http.redirect(actor.isPresent() ? "/" : "/login?error");
    }
}
