package org.boutline.ui.study;

import com.vaadin.flow.router.Route;
import jakarta.inject.Inject;
import org.boutline.server.access.Right;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Worker;
import org.boutline.ui.kit.JobList;
import org.boutline.ui.kit.StudyScreen;

/** A study's background work. */
@Route("studies/:study/jobs")
public class JobsView extends StudyScreen {
    @Inject
    Jobs jobs;

    @Inject
    Worker worker;

    public JobsView() {
        super(Right.ANALYSE);
    }

    @Override
    protected void build() {
        heading("Jobs", "The latest background work. It carries on when you close the browser.");
        add(JobList.of(jobs, jobs.recent(actor(), studyId()), worker.alive(), zone()));
    }
}
