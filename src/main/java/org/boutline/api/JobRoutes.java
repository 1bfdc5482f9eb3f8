package org.boutline.api;

import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** Background jobs. */
@Path("/jobs/{job}")
public class JobRoutes extends Endpoint {
    @Inject
    Jobs jobs;

    @GET
    @Operation(summary = "A job's state, its progress from 0 to 1, and its message")
    public JobStatus status(long job) {
        return jobs.status(actor(), job);
    }

    @POST
    @Path("/cancel")
    @Operation(summary = "Cancel a job")
    public JobStatus cancel(long job) {
        jobs.cancel(actor(), job);
        return status(job);
    }

    @POST
    @Path("/retry")
    @Operation(summary = "Retry a job that failed or was cancelled")
    public JobStatus retry(long job) {
        jobs.retry(actor(), job);
        return status(job);
    }
}
