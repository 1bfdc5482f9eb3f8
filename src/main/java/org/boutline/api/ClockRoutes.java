package org.boutline.api;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import org.boutline.core.time.Micros;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The clock that run sheets are timed by. */
@Path("/clock")
public class ClockRoutes extends Endpoint {
    public record NowJson(long nowUs) {}

    @GET
    @Operation(summary = "The server's time, in microseconds since 1970")
    public NowJson now() {
        return new NowJson(Micros.of(Instant.now()));
    }
}
