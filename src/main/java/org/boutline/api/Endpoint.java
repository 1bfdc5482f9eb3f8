package org.boutline.api;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import org.boutline.core.BadInputException;
import org.boutline.server.Download;
import org.boutline.server.Refusal;
import org.boutline.server.access.Actor;
import org.boutline.server.access.web.Caller;
import org.boutline.server.access.web.Deliveries;
import org.jspecify.annotations.Nullable;

/** What every resource has: the caller, whom {@link Guard} has let in. */
abstract class Endpoint {
    @Inject
    SecurityIdentity identity;

    @Inject
    CurrentVertxRequest current;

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

    Response send(Download file) {
        RoutingContext http = current.getCurrent();
        Download.Ranges ranges = file.ranges();
        if (ranges == null) {
            return whole(file, http).build();
        }
        // No answer carries a validator, so a condition on one is never met.
        String asked =
                http.request().getHeader("If-Range") == null ? http.request().getHeader("Range") : null;
        return ByteRange.of(asked, ranges.size())
                .map(range ->
                        part(file, ranges, range, http).header("Content-Range", range.contentRange(ranges.size())))
                .orElseGet(() -> whole(file, http))
                .header("Accept-Ranges", "bytes")
                .build();
    }

    private static Response.ResponseBuilder whole(Download file, RoutingContext http) {
        StreamingOutput bytes = out -> Deliveries.write(file, out, http);
        return Response.ok(bytes, file.mediaType()).header("Content-Disposition", file.disposition());
    }

    private static Response.ResponseBuilder part(
            Download file, Download.Ranges ranges, ByteRange range, RoutingContext http) {
        if (range.length() == 0) {
            return Response.status(Response.Status.REQUESTED_RANGE_NOT_SATISFIABLE);
        }
        Download.Content slice = ranges.slicer().slice(range.from(), range.length());
        return whole(new Download(file.fileName(), file.mediaType(), slice), http)
                .status(Response.Status.PARTIAL_CONTENT);
    }
}
