package org.boutline.server.job;

import io.quarkus.narayana.jta.QuarkusTransaction;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.boutline.core.Progress;
import org.boutline.server.Sql;

/** One attempt at a job: where it reports progress, and how it stores its result. */
public final class JobContext implements Progress {
    private static final Duration LONGEST_COMMIT = Duration.ofDays(2);
    private static final String STILL_MINE = " where id = ? and attempt = ? and state = 'RUNNING'";

    private final Sql sql;
    private final long jobId;
    private final int attempt;
    private final long studyId;
    private volatile double fraction;
    private volatile String message = "Starting";
    private volatile boolean stopped;

    JobContext(Sql sql, long jobId, int attempt, long studyId) {
        this.sql = sql;
        this.jobId = jobId;
        this.attempt = attempt;
        this.studyId = studyId;
    }

    public long studyId() {
        return studyId;
    }

    @Override
    public void report(double fraction, String message) {
        if (stopped) {
            throw new CancellationException();
        }
        this.fraction = Math.clamp(fraction, 0, 1);
        this.message = message;
    }

    /**
     * Runs {@code writes} and marks the job done in one transaction, which is rolled back if the job has meanwhile
     * been cancelled or taken over. So a job's effects happen whole and once, or not at all.
     *
     * @param writes returns the message that the finished job shows
     */
    public void commit(Supplier<String> writes) {
        QuarkusTransaction.requiringNew()
                .timeout((int) LONGEST_COMMIT.toSeconds())
                .run(() -> {
                    String summary = writes.get();
                    String finish = "update job set state = 'DONE', progress = 1, message = ?" + STILL_MINE;
                    if (sql.update(finish, summary, jobId, attempt) == 0) {
                        throw new CancellationException();
                    }
                });
    }

    /** Stores the latest progress, and learns whether to stop. */
    void exchange() {
        if (sql.update("update job set progress = ?, message = ?" + STILL_MINE, fraction, message, jobId, attempt)
                == 0) {
            stop();
        }
    }

    void fail(String reason, String problems) {
        sql.update(
                "update job set state = 'FAILED', message = ?, problems = ?" + STILL_MINE,
                reason.replace("\0", ""),
                problems,
                jobId,
                attempt);
    }

    /** Gives the job back, as when the worker shuts down, without counting this start against it. */
    void release() {
        sql.update("update job set state = 'QUEUED', starts = starts - 1" + STILL_MINE, jobId, attempt);
    }

    void stop() {
        stopped = true;
    }
}
