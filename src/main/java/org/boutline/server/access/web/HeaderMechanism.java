package org.boutline.server.access.web;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Credential;
import org.boutline.server.access.Credentials;
import org.boutline.server.access.SignIn;

/**
 * HTTP Basic and bearer tokens, for the API. Wrong credentials leave the request anonymous, so that the API answers
 * in its own way instead of with the sign-in form's redirect.
 */
@ApplicationScoped
public class HeaderMechanism implements HttpAuthenticationMechanism {
    /** The routing context's key for the {@link Refusal} that explains why credentials were not even checked. */
    public static final String REFUSAL = "boutline.refusal";

    @Inject
    SignIn signIn;

    @Inject
    ClientAddresses addresses;

    @Inject
    Credentials credentials;

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext http, IdentityProviderManager unused) {
        String header = http.request().getHeader("Authorization");
        if (header == null || !http.normalizedPath().matches("/(api|q)/.*")) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .completionStage(http.vertx()
                        .executeBlocking(() -> identify(http, header), false)
                        .toCompletionStage());
    }

    private SecurityIdentity identify(RoutingContext http, String header) {
        String[] parts = header.strip().split(" +", 2);
        try {
            Optional<Actor> actor = switch (parts.length == 2 ? parts[0].toLowerCase(Locale.ROOT) : "") {
                case "bearer" -> credentials.holder(Credential.Kind.TOKEN, parts[1]);
                case "basic" -> basic(parts[1], addresses.of(http.request()));
                default -> Optional.empty();
            };
            return actor.map(found -> new Caller(found, null).identity()).orElse(Caller.NOBODY);
        } catch (Refusal refusal) {
            http.put(REFUSAL, refusal);
            return Caller.NOBODY;
        }
    }

    private Optional<Actor> basic(String encoded, String clientAddress) {
        String[] pair;
        try {
            pair = new String(Base64.getDecoder().decode(encoded), StandardCharsets.UTF_8).split(":", 2);
        } catch (IllegalArgumentException notBase64) {
            return Optional.empty();
        }
        return pair.length == 2 ? signIn.check(pair[0], pair[1], clientAddress) : Optional.empty();
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext http) {
        return http.normalizedPath().startsWith("/q/")
                ? Uni.createFrom().item(new ChallengeData(401, "WWW-Authenticate", "Basic realm=\"Boutline\""))
                : Uni.createFrom().nullItem();
    }

    @Override
    public int getPriority() {
        return DEFAULT_PRIORITY + 5_000;
    }
}
