package org.boutline.api;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.boutline.core.BadInputException;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.web.Caller;
import org.jspecify.annotations.Nullable;

/** What every resource has: the caller, whom {@link Guard} has let in. */
abstract class Endpoint {
    @Inject
    SecurityIdentity identity;

    Actor actor() {
        return Caller.of(identity.getPrincipal())
                .orElseThrow(Refusal::notSignedIn)
                .actor();
    }

    static <T> T given(@Nullable T body) {
        if (body == null) {
            throw new BadInputException("This request needs a JSON body. /q/openapi describes it.");
        }
        return body;
    }

    static Response send(Download file) {
        StreamingOutput bytes = file.content()::writeTo;
        return Response.ok(bytes, file.mediaType())
                .header("Content-Disposition", file.disposition())
                .build();
    }
}
