package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.boutline.server.team.Queues;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** An annotator's own tasks. */
@Path("/tasks/{task}")
public class TaskRoutes extends Endpoint {
    @Inject
    Queues queues;

    @POST
    @Path("/submit")
    @Operation(summary = "Hand in one of the caller's tasks")
    public Queues.Item submit(UUID task) {
        return queues.submit(actor(), task);
    }
}
