package org.boutline.server.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import io.quarkus.logging.Log;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Inject;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.time.Duration;
import java.time.Instant;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import javax.sql.DataSource;
import org.boutline.server.Sql;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This process's share of the queues. db-scheduler hands out jobs, and takes back those of a worker that died. */
@ApplicationScoped
public class Worker {
    private static final Duration RETRY_DELAY = Duration.ofSeconds(3);
    private static final Duration HEARTBEAT = Duration.ofSeconds(3);
    private static final int MISSED_HEARTBEATS = 5;

    private final Map<Lane, Scheduler> schedulers = new EnumMap<>(Lane.class);
    private final ScheduledExecutorService ticker = Executors.newSingleThreadScheduledExecutor();
    private final String name = hostName() + ":" + ProcessHandle.current().pid();
    private final CustomTask<Void> task;
    private final JobRunner runner;
    private final Sql sql;
    private final Event<Lane> queued;
    private final boolean enabled;

    /** @param cores of the smallest worker, which equal parts of a job wait for */
    public record Capacity(int workers, int cores) {}

    @Inject
    Worker(
            DataSource dataSource,
            JobRunner runner,
            Sql sql,
            Event<Lane> queued,
            @ConfigProperty(name = "boutline.worker", defaultValue = "true") boolean enabled) {
        this.runner = runner;
        this.sql = sql;
        this.queued = queued;
        this.enabled = enabled;
        task = Tasks.custom("job", Void.class)
                .onFailure((done, queue) -> queue.reschedule(done, Instant.now().plus(RETRY_DELAY)))
                .onDeadExecutionRevive()
                .execute((instance, _) -> runner.run(
                                Long.parseLong(instance.getId().split("/", 2)[0]), name)
                        ? new CompletionHandler.OnCompleteRemove<>()
                        : (done, queue) -> queue.reschedule(done, Instant.now().plus(RETRY_DELAY)));
        for (Lane lane : Lane.values()) {
            schedulers.put(
                    lane,
                    Scheduler.create(dataSource, task)
                            .tableName(lane.table())
                            .schedulerName(new SchedulerName.Fixed(name))
                            .threads(lane.threads())
                            .pollingInterval(Duration.ofMillis(300))
                            // Takes no more jobs than it has free threads, which leaves the rest to other workers.
                            .pollUsingLockAndFetch(0.5, 1.0)
                            .heartbeatInterval(HEARTBEAT)
                            .missedHeartbeatsLimit(MISSED_HEARTBEATS)
                            .shutdownMaxWait(Duration.ofSeconds(10))
                            .build());
        }
    }

    void start(@Observes StartupEvent unused) {
        if (enabled) {
            schedulers.values().forEach(Scheduler::start);
            repeat(runner::exchangeProgress, Duration.ofMillis(400));
            repeat(this::announce, HEARTBEAT);
        }
    }

    void stop(@Observes ShutdownEvent unused) {
        ticker.shutdownNow();
        if (enabled) {
            runner.shutDown();
            schedulers.values().forEach(Scheduler::stop);
            sql.update("delete from worker where name = ?", name);
        }
    }

    /** Joins the caller's transaction, so the job is queued only if that commits. */
    void enqueue(Job job) {
        Lane lane = runner.kind(job.kind).lane();
        Objects.requireNonNull(schedulers.get(lane))
                .schedule(task.instance(job.id + "/" + UUID.randomUUID()), Instant.now());
        queued.fire(lane);
    }

    /** This worker looks at once. Other workers find the job at their next poll. */
    void wake(@Observes(during = TransactionPhase.AFTER_SUCCESS) Lane lane) {
        Objects.requireNonNull(schedulers.get(lane)).triggerCheckForDueExecutions();
    }

    /** The workers heard from lately, on any machine. */
    public List<String> alive() {
        return sql.list(
                "select name from worker where seen_at > now() - make_interval(secs => ?) order by name",
                row -> row.getString(1),
                HEARTBEAT.toSeconds() * MISSED_HEARTBEATS);
    }

    /** Of the workers that are {@link #alive}. With none, the cores are this machine's. */
    public Capacity capacity() {
        return sql.first(
                        "select count(*), coalesce(min(cores), ?) from worker"
                                + " where seen_at > now() - make_interval(secs => ?)",
                        row -> new Capacity(row.getInt(1), row.getInt(2)),
                        Runtime.getRuntime().availableProcessors(),
                        HEARTBEAT.toSeconds() * MISSED_HEARTBEATS)
                .orElseThrow();
    }

    private void announce() {
        sql.update(
                "insert into worker (name, seen_at, cores) values (?, now(), ?)"
                        + " on conflict (name) do update set seen_at = now(), cores = excluded.cores",
                name,
                Runtime.getRuntime().availableProcessors());
        sql.update("delete from worker where seen_at < now() - interval '1 day'");
    }

    private void repeat(Runnable step, Duration pause) {
        var _ = ticker.scheduleWithFixedDelay(
                () -> {
                    try {
                        step.run();
                    } catch (RuntimeException | OutOfMemoryError e) {
                        Log.debug("The worker could not report, and will try again", e);
                    }
                },
                0,
                pause.toMillis(),
                TimeUnit.MILLISECONDS);
    }

    private static String hostName() {
        try {
            return InetAddress.getLocalHost().getHostName();
        } catch (UnknownHostException e) {
            return "localhost";
        }
    }
}
