package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.boutline.core.format.FileReading;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.boutline.server.access.Actor;
import org.boutline.server.access.Audit;
import org.boutline.server.access.Permissions;
import org.boutline.server.access.Right;
import org.boutline.server.job.JobState;
import org.boutline.server.job.JobStatus;
import org.boutline.server.job.Jobs;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** A recording's readings, and those recordings of a study that today's readers would read differently. */
@ApplicationScoped
@Transactional
public class Rereadings {
    private static final String IN_DOUBT =
            "studyId = ?1 and state = ?2 and signal is not null and (checkedVersion < ?3 or difference <> '')";

    @Inject
    Permissions permissions;

    @Inject
    Recordings recordings;

    @Inject
    StoredFiles files;

    @Inject
    RereadJob rereads;

    @Inject
    Jobs jobs;

    @Inject
    Audit audit;

    /**
     * What earlier readers left in a study.
     *
     * @param unchecked how many recordings today's readers have not been tried on
     * @param differing those that they read differently, or refuse
     * @param job the check or reading of them that is under way, or that stopped short
     */
    public record Outdated(
            long unchecked,
            List<Differing> differing,
            @Nullable JobStatus job) {}

    /** @param subject empty while it is unconfirmed */
    public record Differing(Recording recording, String subject) {}

    /** How many of a study's recordings may be misread. Needs a transaction. */
    public static long inDoubt(long studyId) {
        return Recording.count(IN_DOUBT, studyId, Recording.State.READY, FileReading.READER_VERSION);
    }

    public Outdated outdated(Actor actor, long studyId) {
        permissions.require(actor, studyId, Right.ANALYSE);
        List<Recording> all = listInDoubt(studyId);
        return new Outdated(
                all.stream().filter(Recording::isUnchecked).count(),
                all.stream()
                        .filter(recording -> !recording.isUnchecked())
                        .map(recording -> new Differing(
                                recording, recording.subjectId == null ? "" : Subject.get(recording.subjectId).code))
                        .toList(),
                all.isEmpty()
                        ? null
                        : latestOfMany(actor, studyId)
                                .filter(job -> job.state() != JobState.DONE)
                                .orElse(null));
    }

    /** Has the unchecked recordings read again, only to note which differ. */
    public JobStatus compareAll(Actor actor, long studyId) {
        return submit(actor, studyId, Recording::isUnchecked, true);
    }

    /** Gives a new reading to each recording that is known to differ. */
    public JobStatus readDiffering(Actor actor, long studyId) {
        return submit(actor, studyId, Recording::wouldDiffer, false);
    }

    /** Reads one recording as before, with today's readers. */
    public JobStatus readAgain(Actor actor, long recordingId) {
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        recordings.requireIdle(recording);
        audit.record(actor, recording.studyId, Audit.Action.RECORDING, "Read recording " + recordingId + " again");
        return jobs.statusOf(rereads.submit(recording, null));
    }

    /** The latest job that read this recording again by itself, or is doing so. */
    public Optional<JobStatus> latestJobOf(Actor actor, long recordingId) {
        return Optional.ofNullable(recordings.get(actor, recordingId, Right.ANALYSE).jobId)
                .filter(job -> jobs.isOfKind(job, rereads))
                .map(jobs::statusOf);
    }

    /** Goes back, or forward, to another of a recording's readings. Its corrections stay, and its file's other signals keep time with it. */
    public void use(Actor actor, long recordingId, long signalId) {
        files.inTurn(recordingId);
        Recording recording = recordings.get(actor, recordingId, Right.MANAGE);
        recordings.requireIdle(recording);
        ReadSignal signal = Row.get(ReadSignal.class, signalId);
        if (signal.recordingId != recordingId) {
            throw Refusal.notFound();
        }
        Map<Recording, ReadSignal> chosen = new LinkedHashMap<>(Map.of(recording, signal));
        if (!signal.span().equals(recording.signalInUse().span())) {
            Timing was = Timing.of(recording.hints());
            for (Recording other : SameFile.alongside(recording)) {
                if (was.fits(Timing.of(other.hints()))) {
                    timedAs(signal, other).ifPresent(own -> chosen.put(other, own));
                }
            }
        }
        SameFile.changeTogether(
                List.copyOf(chosen.keySet()), () -> chosen.forEach((each, own) -> put(actor, each, own)));
    }

    /** The other recording's latest signal that was read with the same times, unless that is in use. */
    private static Optional<ReadSignal> timedAs(ReadSignal signal, Recording other) {
        Timing wanted = Timing.of(signal.reading.hints());
        return ReadSignal.of(other.id).reversed().stream()
                .filter(own -> wanted.fits(Timing.of(own.reading.hints())))
                .min(Comparator.comparing(own -> !wanted.equals(Timing.of(own.reading.hints()))))
                .filter(own -> own.id != other.signalInUse().id);
    }

    private void put(Actor actor, Recording recording, ReadSignal signal) {
        recording.use(signal);
        recording.hint(signal.reading.hints().withKind(signal.info().kind()));
        recordings.changed(actor, recording, "Put reading " + signal.reading.id + " to use");
    }

    private JobStatus submit(Actor actor, long studyId, Predicate<Recording> chosen, boolean onlyCompare) {
        permissions.require(actor, studyId, Right.MANAGE);
        if (latestOfMany(actor, studyId).filter(job -> job.state().isActive()).isPresent()) {
            throw Refusal.conflict("Recordings are being read again already. Wait for that, or cancel it.");
        }
        List<RereadJob.Order> orders = listInDoubt(studyId).stream()
                .filter(chosen)
                .map(recording -> new RereadJob.Order(recording.id, null, onlyCompare))
                .toList();
        if (orders.isEmpty()) {
            throw Refusal.conflict("No recording needs that any more. Reload the page.");
        }
        String which = orders.size() + (orders.size() == 1 ? " recording" : " recordings");
        String title = onlyCompare ? "Check " + which + " against today's readers" : "Read " + which + " again";
        audit.record(actor, studyId, Audit.Action.RECORDING, title);
        return jobs.statusOf(jobs.submitParts(studyId, title, rereads, orders));
    }

    private Optional<JobStatus> latestOfMany(Actor actor, long studyId) {
        return jobs.recent(actor, studyId, List.of(rereads)).stream()
                .filter(job -> !jobs.isOfKind(job.id(), rereads))
                .findFirst();
    }

    private static List<Recording> listInDoubt(long studyId) {
        return Recording.list(IN_DOUBT + " order by id", studyId, Recording.State.READY, FileReading.READER_VERSION);
    }
}
