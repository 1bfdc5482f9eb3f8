package org.boutline.server.access.web;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.IdentityProvider;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.request.TrustedAuthenticationRequest;
import io.smallrye.mutiny.Uni;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.boutline.server.access.Credential;
import org.boutline.server.access.Credentials;

/** Looks up the session named in a request's cookie. One that has ended counts as no sign-in. */
@ApplicationScoped
class SessionIdentities implements IdentityProvider<TrustedAuthenticationRequest> {
    @Inject
    Credentials credentials;

    @Override
    public Class<TrustedAuthenticationRequest> getRequestType() {
        return TrustedAuthenticationRequest.class;
    }

    @Override
    public Uni<SecurityIdentity> authenticate(
            TrustedAuthenticationRequest request, AuthenticationRequestContext context) {
        String secret = request.getPrincipal();
        return context.runBlocking(() -> credentials
                .holder(Credential.Kind.SESSION, secret)
                .map(actor -> new Caller(actor, secret).identity())
                .orElse(Caller.NOBODY));
    }
}
