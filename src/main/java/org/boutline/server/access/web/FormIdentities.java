package org.boutline.server.access.web;

import io.quarkus.security.AuthenticationFailedException;
import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.UsernamePasswordAuthenticationRequest;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Credentials;
import org.boutline.server.access.SignIn;

/** Opens a session for a right password in the sign-in form. */
@ApplicationScoped
class FormIdentities implements IdentityProvider<UsernamePasswordAuthenticationRequest> {
    @Inject
    SignIn signIn;

    @Inject
    ClientAddresses addresses;

    @Inject
    Credentials credentials;

    @Override
    public Class<UsernamePasswordAuthenticationRequest> getRequestType() {
        return UsernamePasswordAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            UsernamePasswordAuthenticationRequest request, AuthenticationRequestContext context) {
        RoutingContext http = HttpSecurityUtils.getRoutingContextAttribute(request);
        String password = new String(request.getPassword().getPassword());
        return context.runBlocking(() -> {
            try {
                Actor actor = signIn.check(request.getUsername(), password, addresses.of(http.request()))
                        .orElseThrow(AuthenticationFailedException::new);
                return new Caller(actor, credentials.openSession(actor)).identity();
            } catch (Refusal throttled) {
                throw new AuthenticationFailedException(throttled);
            }
        });
    }
}
