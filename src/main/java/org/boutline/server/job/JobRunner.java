package org.boutline.server.job;

import io.quarkus.arc.All;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.boutline.core.BadInputException;
import org.boutline.server.Json;
import org.boutline.server.Sql;

/** Carries out one job that the queue has handed to this worker. */
@ApplicationScoped
class JobRunner {
    /** A job that keeps taking its worker down must not do so for ever. */
    private static final int MOST_STARTS = 5;

    @Inject
    Sql sql;

    @Inject
    @All
    List<JobKind<?>> kinds;

    private final Set<JobContext> running = ConcurrentHashMap.newKeySet();
    private volatile boolean shuttingDown;

    private record Claim(JobContext context, String kind, String payload, int starts) {}

    JobKind<?> kind(String id) {
        return kinds.stream().filter(kind -> kind.id().equals(id)).findFirst().orElseThrow();
    }

    /** Returns false if the job should be handed out again. */
    boolean run(long jobId, String worker) {
        Optional<Claim> claimed = sql.first(
                """
                update job set state = 'RUNNING', attempt = attempt + 1, starts = starts + 1, worker = ?, progress = 0
                where id = ? and state in ('QUEUED', 'RUNNING') returning attempt, study_id, kind, payload, starts""",
                row -> new Claim(
                        new JobContext(sql, jobId, row.getInt(1), row.getLong(2)),
                        row.getString(3),
                        row.getString(4),
                        row.getInt(5)),
                worker,
                jobId);
        if (claimed.isEmpty()) {
            return true;
        }
        Claim claim = claimed.get();
        if (claim.starts() > MOST_STARTS) {
            claim.context().fail("The job was cut off " + MOST_STARTS + " times. Check the workers, then retry.", "[]");
            return true;
        }
        running.add(claim.context());
        try {
            run(kind(claim.kind()), claim);
            return true;
        } catch (RuntimeException | Error failure) {
            return settle(claim.context(), failure);
        } finally {
            running.remove(claim.context());
        }
    }

    private static <P> void run(JobKind<P> kind, Claim claim) {
        kind.run(Json.read(claim.payload(), kind.payloadType()), claim.context());
    }

    private boolean settle(JobContext context, Throwable failure) {
        if (shuttingDown) {
            context.release();
            return false;
        }
        if (Failures.cause(failure, CancellationException.class).isPresent()) {
            return true;
        }
        if (Failures.isOutage(failure)) {
            return false;
        }

        context.fail(
                Failures.explainOrLog(failure),
                Json.write(Failures.cause(failure, BadInputException.class)
                        .map(BadInputException::problems)
                        .orElse(List.of())));
        return true;
    }

    void exchangeProgress() {
        running.forEach(JobContext::exchange);
    }

    void shutDown() {
        shuttingDown = true;
        running.forEach(JobContext::stop);
    }
}
