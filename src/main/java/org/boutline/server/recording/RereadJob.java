package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.signal.SignalKind;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Lane;
import org.jspecify.annotations.Nullable;

/**
 * Reads a recording's file again. The reading in use stays so until the new one is whole, and is kept afterwards. A new
 * reading that differs in nothing is dropped, so that runs and predictions stay current.
 */
@ApplicationScoped
public class RereadJob implements JobKind<RereadJob.Order> {
    /**
     * @param hints null to read it as before, with today's readers
     * @param onlyCompare whether to note how the new reading differs, and keep nothing of it
     */
    public record Order(long recordingId, @Nullable ReadHints hints, boolean onlyCompare) {}

    /** One reading to make, with the kind that each recording takes from it. */
    private record Task(List<Recording> recordings, FileReading how, List<SignalKind> kinds) {}

    private record Found(Readings.Draft draft, String difference) {}

    @Inject
    StoredFiles files;

    @Inject
    Readings readings;

    @Inject
    ChunkStore chunks;

    @Inject
    Jobs jobs;

    @Inject
    Event<SignalsChanged> changes;

    @Override
    public String id() {
        return "read-again";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Order> payloadType() {
        return Order.class;
    }

    /** Returns the job's id. */
    long submit(Recording recording, @Nullable ReadHints hints) {
        long job = jobs.submit(
                recording.studyId,
                "Read " + recording.shortName() + " again",
                this,
                new Order(recording.id, hints, false));
        recording.jobId = job;
        return job;
    }

    @Override
    public void run(Order order, JobContext context) {
        try (TempFolder folder = TempFolder.create()) {
            context.commit(() -> {
                if (Recording.count("id", order.recordingId()) == 0) {
                    return "The recording has been deleted.";
                }
                Recording recording = files.inTurn(order.recordingId());
                ReadHints hints = order.hints();
                if (hints == null && !recording.isUnchecked() && (order.onlyCompare() || !recording.wouldDiffer())) {
                    return "Up to date";
                }
                context.report(0, "Fetching the file");
                Path file = files.fetch(recording, folder);
                Progress progress = context.part(0.1, 1);
                return hints != null
                        ? readAsTold(recording, file, hints, progress)
                        : readAsBefore(recording, file, order.onlyCompare(), progress);
            });
        }
    }

    private String readAsTold(Recording recording, Path file, ReadHints hints, Progress progress) {
        boolean ownKind = hints.mapping() == null && hints.kind() == null;
        FileReading how = recording.toRead(file, ownKind ? hints.withKind(kindOf(recording)) : hints);
        List<ColumnMapping> suggestions = SignalFiles.suggestions(file, recording.fileName);
        Timing was = Timing.of(ownHints(recording), suggestions);
        List<Recording> retimed = was.equals(Timing.of(how.hints(), suggestions))
                ? List.of()
                : SameFile.alongside(recording).stream()
                        .filter(other -> was.fits(Timing.of(ownHints(other), suggestions)))
                        .toList();
        List<Task> tasks = new ArrayList<>(
                List.of(new Task(List.of(recording), how, List.of(how.kinds().getFirst()))));
        for (Recording other : retimed) {
            tasks.add(new Task(
                    List.of(other),
                    other.toRead(file, Timing.carry(how.hints(), ownHints(other), suggestions)),
                    List.of(kindOf(other))));
        }
        return read(tasks, progress)
                + (retimed.isEmpty() ? "" : " The file's other signals were read with the same times.");
    }

    private static ReadHints ownHints(Recording recording) {
        return recording.hints().withKind(kindOf(recording));
    }

    /** A file that is now refused is no failure of the job, but what it was to find out. */
    private String readAsBefore(Recording recording, Path file, boolean onlyCompare, Progress progress) {
        FileReading how = recording.toRead(file, recording.hints().withAnyKind());
        try {
            if (!onlyCompare) {
                List<Recording> together = readTogether(recording);
                return read(
                        List.of(new Task(
                                together,
                                how,
                                together.stream().map(RereadJob::kindOf).toList())),
                        progress);
            }
            Differences differences = new Differences(chunks);
            FileReading.Part part =
                    how.read(List.of(kindOf(recording)), differences, progress).getFirst();
            String difference = differences.between(recording.signalInUse(), part);
            Recording.lock(recording.id).checked(difference);
            return "Compared. Nothing was changed.";
        } catch (BadInputException refused) {
            Recording.lock(recording.id)
                    .refusedNow(String.valueOf(refused.getMessage()).replace("\0", ""));
            return "A file can no longer be read as it was. Recordings says why.";
        }
    }

    /** With it, the file's other signals that were read in the same way and are known to differ. */
    private static List<Recording> readTogether(Recording recording) {
        List<Recording> together = new ArrayList<>(List.of(recording));
        for (Recording other : SameFile.others(recording)) {
            if (other.wouldDiffer()
                    && other.hints().withAnyKind().equals(recording.hints().withAnyKind())
                    && together.stream().noneMatch(each -> each.kind == other.kind)) {
                together.add(other);
            }
        }
        together.sort(Comparator.comparingLong(each -> each.id));
        return together;
    }

    /** Returns what became of the first task. */
    private String read(List<Task> tasks, Progress progress) {
        List<List<Found>> found = new ArrayList<>();
        for (Task task : tasks) {
            found.add(draft(
                    task, progress.part((double) found.size() / tasks.size(), (found.size() + 1.0) / tasks.size())));
        }
        // Only now, so that nobody has had to wait to correct them, and their corrections are the latest.
        SameFile.changeTogether(
                tasks.stream().flatMap(task -> task.recordings.stream()).toList(),
                () -> IntStream.range(0, tasks.size()).forEach(i -> keep(tasks.get(i), found.get(i))));
        String differences = found.getFirst().stream()
                .map(Found::difference)
                .collect(Collectors.joining(" "))
                .strip();
        return differences.isEmpty()
                ? "Read again, and found the same. Nothing was changed."
                : "Read again. " + differences;
    }

    private List<Found> draft(Task task, Progress progress) {
        Differences differences = new Differences(chunks);
        List<Readings.Draft> drafts = readings.draft(task.how, task.kinds, differences, progress);
        return IntStream.range(0, drafts.size())
                .mapToObj(i -> new Found(
                        drafts.get(i),
                        differences.between(
                                task.recordings.get(i).signalInUse(),
                                drafts.get(i).part())))
                .toList();
    }

    private void keep(Task task, List<Found> found) {
        Reading reading = null;
        for (int i = 0; i < found.size(); i++) {
            Recording recording = task.recordings.get(i);
            if (found.get(i).difference.isEmpty()) {
                readings.drop(found.get(i).draft);
                recording.checked("");
            } else {
                reading = reading == null ? Reading.add(recording.original(), task.how) : reading;
                recording.use(readings.keep(found.get(i).draft, reading, recording));
                GyroscopeFiles.align(recording);
                SignalsChanged.of(recording).ifPresent(changes::fire);
            }
            recording.hint(task.how.hints().withKind(task.kinds.get(i)));
        }
    }

    private static SignalKind kindOf(Recording recording) {
        return recording.signalInUse().info().kind();
    }
}
