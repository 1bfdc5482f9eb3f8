package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.UUID;
import org.boutline.server.team.Queues;
import org.boutline.server.team.TaskProgress;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.RestQuery;

/** An annotator's own tasks. */
@Path("/tasks/{task}")
public class TaskRoutes extends Endpoint {
    @Inject
    Queues queues;

    @Inject
    TaskProgress progress;

    @POST
    @Path("/work")
    @Operation(summary = "Add to the time that the caller has worked on one of their tasks")
    public void work(UUID task, @RestQuery double seconds) {
        progress.addWork(actor(), task, seconds);
    }

    @POST
    @Path("/submit")
    @Operation(summary = "Hand in one of the caller's tasks")
    public Queues.Item submit(UUID task) {
        return queues.submit(actor(), task);
    }
}
