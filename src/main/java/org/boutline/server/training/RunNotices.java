package org.boutline.server.training;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import org.boutline.server.Sql;
import org.boutline.server.access.Actor;
import org.boutline.server.job.JobState;
import org.boutline.server.job.Jobs;
import org.boutline.server.mail.MailSetting;
import org.boutline.server.mail.Notices;
import org.boutline.server.mail.Postman;

/** Tells whoever started a run how it ended. It looks at the job, since the parts may end on any worker, in any way. */
@ApplicationScoped
@Transactional
class RunNotices {
    @Inject
    MailSetting setting;

    @Inject
    Notices notices;

    @Inject
    Jobs jobs;

    @Inject
    Sql sql;

    private record Watched(long runId, long studyId, long jobId, long accountId, boolean toldOfFailure) {}

    void watch(Actor starter, Run run) {
        if (setting.isOn()) {
            sql.update(
                    "insert into run_notice (run_id, account_id, told_of_failure) values (?, ?, false)",
                    run.id,
                    starter.accountId());
        }
    }

    void collect(@Observes Postman.Collecting unused) {
        sql.list(
                        "select r.id, r.study_id, r.job_id, n.account_id, n.told_of_failure"
                                + " from run_notice n join run r on r.id = n.run_id for update of n skip locked",
                        row -> new Watched(
                                row.getLong(1), row.getLong(2), row.getLong(3), row.getLong(4), row.getBoolean(5)))
                .forEach(this::look);
    }

    /** A run that failed stays watched, since it can be retried. */
    private void look(Watched run) {
        JobState state = jobs.statusOf(run.jobId()).state();
        boolean failed = state == JobState.FAILED;
        if (state == JobState.DONE) {
            tell(run, "has finished");
            sql.update("delete from run_notice where run_id = ?", run.runId());
        } else if (failed != run.toldOfFailure()) {
            if (failed) {
                tell(run, "has failed");
            }
            sql.update("update run_notice set told_of_failure = ? where run_id = ?", failed, run.runId());
        }
    }

    private void tell(Watched run, String ending) {
        notices.tell(run.accountId(), run.studyId(), "Run " + run.runId() + " " + ending, "runs/" + run.runId());
    }
}
