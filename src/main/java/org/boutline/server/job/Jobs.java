package org.boutline.server.job;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.boutline.core.Problem;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.jspecify.annotations.Nullable;

/** Submits, watches, cancels and retries jobs. */
@ApplicationScoped
@Transactional
public class Jobs {
    private static final int RECENT = 100;

    /** A job of several parts is in the first of these states that any part is in. */
    private static final List<JobState> PRECEDENCE =
            List.of(JobState.FAILED, JobState.CANCELLED, JobState.RUNNING, JobState.QUEUED, JobState.DONE);

    @Inject
    Permissions permissions;

    @Inject
    Worker worker;

    @Inject
    JobRunner runner;

    @Inject
    Audit audit;

    /** Queues a job in the caller's transaction. The caller has checked the right to. */
    public <P> long submit(long studyId, String title, JobKind<P> kind, P payload) {
        Job job = add(studyId, null, title, kind.id(), Json.write(payload));
        worker.enqueue(job);
        return job.id;
    }

    /** Queues parts that different workers may take, and that users see as one job. */
    public <P> long submitParts(long studyId, String title, JobKind<P> kind, List<P> payloads) {
        long head = add(studyId, null, title, Job.HEAD, "{}").id;
        payloads.forEach(payload -> worker.enqueue(add(studyId, head, title, kind.id(), Json.write(payload))));
        return head;
    }

    public JobStatus status(Actor actor, long jobId) {
        return describe(allowed(actor, jobId));
    }

    /** For services that have checked the right to what the job belongs to. */
    public JobStatus statusOf(long jobId) {
        return describe(Row.get(Job.class, jobId));
    }

    /** Like {@link #statusOf}, for many jobs at once. */
    public Map<Long, JobStatus> statusesOf(List<Long> jobIds) {
        return Job.<Job>stream("id in ?1", jobIds).collect(Collectors.toMap(job -> job.id, Jobs::describe));
    }

    /** False for a job of several parts. */
    public boolean isOfKind(long jobId, JobKind<?> kind) {
        return Job.count("id = ?1 and kind = ?2", jobId, kind.id()) > 0;
    }

    /** The latest jobs of one study, newest first. */
    public List<JobStatus> recent(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        return Job.<Job>find("studyId = ?1 and parentId is null order by id desc", studyId)
                .page(0, RECENT)
                .list()
                .stream()
                .map(Jobs::describe)
                .toList();
    }

    /** Those of the study's latest jobs that are of these kinds. */
    public List<JobStatus> recent(Actor actor, long studyId, List<JobKind<?>> kinds) {
        Set<String> ids = kinds.stream().map(JobKind::id).collect(Collectors.toSet());
        return recent(actor, studyId).stream()
                .filter(job -> ids.contains(parts(Row.get(Job.class, job.id())).getFirst().kind))
                .toList();
    }

    /** The latest jobs of the whole server, newest first. */
    public List<JobStatus> recent(Actor actor) {
        permissions.requireAdmin(actor);
        return Job.<Job>find("parentId is null order by id desc").page(0, RECENT).list().stream()
                .map(Jobs::describe)
                .toList();
    }

    /** Whether the actor may cancel and retry the job. */
    public boolean maySteer(Actor actor, long jobId) {
        return Job.<Job>findByIdOptional(jobId)
                .flatMap(job -> permissions
                        .role(actor, job.studyId)
                        .filter(role -> role.may(lane(job).right())))
                .isPresent();
    }

    public void cancel(Actor actor, long jobId) {
        Job job = steered(actor, jobId);
        int stopped = Job.update(
                "state = ?1, message = 'Cancelled. Nothing was changed.' where (id = ?2 or parentId = ?2) and kind <> ?3 and state in ?4",
                JobState.CANCELLED,
                job.id,
                Job.HEAD,
                List.of(JobState.QUEUED, JobState.RUNNING));
        if (stopped > 0) {
            record(actor, "Cancelled", job);
        }
    }

    /** Queues again what failed or was cancelled; parts that are done stay done. */
    public void retry(Actor actor, long jobId) {
        Job job = steered(actor, jobId);
        List<Job> stopped = parts(job).stream()
                .map(part -> Row.lock(Job.class, part.id))
                .filter(part -> part.state == JobState.FAILED || part.state == JobState.CANCELLED)
                .toList();
        if (stopped.isEmpty()) {
            throw Refusal.conflict("Only a job that failed or was cancelled can be retried.");
        }
        for (Job part : stopped) {
            part.state = JobState.QUEUED;
            part.progress = 0;
            part.starts = 0;
            part.message = "";
            part.problems = "[]";
            worker.enqueue(part);
        }
        record(actor, "Retried", job);
    }

    long count(JobState state) {
        return Job.count("state = ?1 and kind <> ?2", state, Job.HEAD);
    }

    private Job allowed(Actor actor, long jobId) {
        Job job = Row.get(Job.class, jobId);
        permissions.require(actor, job.studyId, Right.ANALYSE);
        return job;
    }

    private Job steered(Actor actor, long jobId) {
        Job job = allowed(actor, jobId);
        permissions.require(actor, job.studyId, lane(job).right());
        return job;
    }

    private Lane lane(Job job) {
        return runner.kind(parts(job).getFirst().kind).lane();
    }

    /** Without the title, which may hold a file's name: nothing is ever erased from the log. */
    private void record(Actor actor, String verb, Job job) {
        audit.record(
                actor, job.studyId, Audit.Action.JOB, verb + " the " + lane(job).noun() + " job " + job.id);
    }

    private static Job add(long studyId, @Nullable Long parentId, String title, String kind, String payload) {
        Job job = new Job();
        job.studyId = studyId;
        job.parentId = parentId;
        job.title = title;
        job.kind = kind;
        job.payload = payload;
        job.persist();
        return job;
    }

    private static List<Job> parts(Job job) {
        return job.kind.equals(Job.HEAD) ? Job.list("parentId = ?1 order by id", job.id) : List.of(job);
    }

    private static JobStatus describe(Job job) {
        List<Job> parts = parts(job);
        Job telling = parts.stream()
                .min(Comparator.comparingInt(part -> PRECEDENCE.indexOf(part.state)))
                .orElseThrow();
        double progress =
                parts.stream().mapToDouble(part -> part.progress).average().orElse(0);
        return new JobStatus(
                job.id,
                job.studyId,
                job.title,
                telling.state == JobState.QUEUED && progress > 0 ? JobState.RUNNING : telling.state,
                progress,
                telling.state == JobState.QUEUED ? "Waiting for a worker" : telling.message,
                Json.read(telling.problems, new TypeReference<List<Problem>>() {}),
                parts.stream()
                        .map(part -> part.worker)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                job.createdAt);
    }
}
