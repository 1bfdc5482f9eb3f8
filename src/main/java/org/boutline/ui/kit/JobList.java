package org.boutline.ui.kit;

import com.vaadin.flow.component.Component;
import java.time.ZoneId;
import java.util.List;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;

/** Jobs with their progress, and the workers that take them. */
public final class JobList {
    private JobList() {}

    public static Component of(Jobs jobs, List<JobStatus> recent, List<String> workers, ZoneId zone) {
        Component crew = workers.isEmpty()
                ? Parts.callout(
                        "No worker is running, so jobs will wait. Ask the administrator to start one.",
                        Parts.Tone.WARNING)
                : Parts.muted(Formats.count(workers.size(), "worker") + " running: " + String.join(", ", workers));
        if (recent.isEmpty()) {
            return Parts.div("stack", crew, Parts.muted("No jobs yet. Imports, uploads and runs will show here."));
        }
        return Parts.div(
                "stack",
                crew,
                Listing.of(recent)
                        .prose("Job", JobStatus::title)
                        .text(
                                "Submitted (" + zone.normalized().getId().replaceAll("^Z$", "UTC") + ")",
                                job -> Formats.time(job.createdAt(), zone))
                        .text("Worker", job -> String.join(", ", job.workers()))
                        .part("State", "28rem", job -> new JobPanel(jobs, job, () -> {})));
    }
}
