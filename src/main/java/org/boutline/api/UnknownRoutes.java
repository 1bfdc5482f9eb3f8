package org.boutline.api;

import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Without this, an unknown path would fall through to the pages. */
@Path("/{any:.*}")
public class UnknownRoutes {
    @GET
    @Operation(hidden = true)
    public Response get() {
        throw new jakarta.ws.rs.NotFoundException();
    }

    @POST
    @Operation(hidden = true)
    public Response post() {
        return get();
    }

    @PUT
    @Operation(hidden = true)
    public Response put() {
        return get();
    }

    @DELETE
    @Operation(hidden = true)
    public Response delete() {
        return get();
    }
}
