package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.folder.FileList;
import org.boutline.core.format.Detection;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.core.format.io.Archive;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.format.io.Source;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.format.rows.TableParts;
import org.boutline.server.Folders;
import org.boutline.server.job.JobContext;
import org.boutline.server.job.JobKind;
import org.boutline.server.job.Jobs;
import org.boutline.server.job.Lane;

/** Finds out what an upload is, and reads it. A zip of several downloads, or a table of several subjects or
 * placements, becomes one recording for each. */
@ApplicationScoped
public class IntakeJob implements JobKind<IntakeJob.Order> {
    private static final int DEEPEST_ZIP = 2;
    private static final int MOST_DOWNLOADS = 5_000;
    private static final int MOST_LIST_BYTES = 2 << 20;

    /** @param depth how many zips the file lay in */
    public record Order(long recordingId, int depth) {}

    @Inject
    StoredFiles files;

    @Inject
    RecordingReader reader;

    @Inject
    ColumnMappings mappings;

    @Inject
    Jobs jobs;

    @Inject
    Event<SignalsChanged> changes;

    @Override
    public String id() {
        return "read-recording";
    }

    @Override
    public Lane lane() {
        return Lane.INTAKE;
    }

    @Override
    public Class<Order> payloadType() {
        return Order.class;
    }

    void submit(Recording recording, int depth) {
        recording.state = Recording.State.READING;
        recording.jobId =
                jobs.submit(recording.studyId, "Read " + recording.shortName(), this, new Order(recording.id, depth));
    }

    @Override
    public void run(Order order, JobContext context) {
        try (TempFolder folder = TempFolder.create()) {
            context.commit(() -> {
                Recording recording = Recording.get(order.recordingId());
                context.report(0, "Fetching the file");
                Path file = files.fetch(recording, folder);
                files.identify(recording, file);
                recording.checked("");
                Optional<TablePreview> table = RecordingReader.lookAtColumns(recording, file);
                try {
                    return take(recording, file, table, order.depth(), context.part(0.1, 1));
                } catch (BadInputException unreadable) {
                    recording.listsFiles = listsFiles(file, recording);
                    recording.state = table.isPresent() && isDescribable(file, recording)
                            ? Recording.State.MISDESCRIBED
                            : Recording.State.UNREADABLE;
                    recording.problem = String.valueOf(unreadable.getMessage()).replace("\0", "");
                    return "Checked, and found unusable as it is. Recordings says why.";
                }
            });
        }
    }

    private String take(Recording recording, Path file, Optional<TablePreview> table, int depth, Progress progress) {
        if (CameraFolder.holdsImages(file)) {
            throw new BadInputException(Problem.inFile(
                    recording.fileName,
                    "These are camera images. Discard them here, and add them under Camera images."));
        }
        if (depth < DEEPEST_ZIP && isBundle(file, recording.fileName) && !isOneExport(file, recording)) {
            return unpack(recording, file, depth, progress);
        }
        if (depth <= DEEPEST_ZIP && recording.subjectId == null) {
            Map<String, Path> parts = TableParts.split(file, recording.fileName, file.resolveSibling("parts"));
            if (!parts.isEmpty()) {
                return replace(recording, parts, DEEPEST_ZIP, progress);
            }
        }
        Detection detection = SignalFiles.detect(file, recording.fileName, recording.hints());
        if (table.isPresent() && !mappings.recall(recording, table.get(), detection)) {
            recording.state = Recording.State.NEEDS_COLUMNS;
            recording.listsFiles = listsFiles(file, recording);
            return "The table's columns must be named first.";
        }
        reader.read(recording, file, progress);
        GyroscopeFiles.align(recording);
        SignalsChanged.of(recording).ifPresent(changes::fire);
        return "Read " + recording.shortName();
    }

    private static boolean isDescribable(Path file, Recording recording) {
        return new ProblemList()
                .attempt(() -> SignalFiles.detect(file, recording.fileName, recording.hints()))
                .isPresent();
    }

    private static boolean listsFiles(Path file, Recording recording) {
        return file.toFile().length() <= MOST_LIST_BYTES
                && new ProblemList()
                        .attempt(() -> FileList.read(file, recording.fileName, ZoneId.of(recording.deviceZone)))
                        .isPresent();
    }

    private static boolean isOneExport(Path zip, Recording recording) {
        return recording.subjectId != null
                || new ProblemList()
                        .attempt(() -> SignalFiles.detect(zip, recording.fileName, recording.hints()))
                        .filter(Detection::isExportOfSeveralFiles)
                        .isPresent();
    }

    /** A zip that only wraps other files, unlike a workbook or an ActiGraph download, which are zips in themselves. */
    private static boolean isBundle(Path file, String name) {
        try (Source source = Source.of(file, name)) {
            if (!source.isZip()) {
                return false;
            }
            try (Archive archive = Archive.open(source)) {
                List<String> names = archive.names();
                if (names.size() > MOST_DOWNLOADS) {
                    throw source.refusal(
                            "This zip holds over " + MOST_DOWNLOADS + " files. Upload them in smaller lots.");
                }
                return !names.isEmpty()
                        && !names.contains("log.bin")
                        && !names.contains("activity.bin")
                        && !names.contains("[Content_Types].xml");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String unpack(Recording bundle, Path zip, int depth, Progress progress) {
        Path folder = zip.resolveSibling("unpacked");
        Archive.unpack(zip, bundle.fileName, folder, progress.part(0, 0.5));
        return replace(bundle, Folders.files(folder), depth, progress);
    }

    private String replace(Recording bundle, Map<String, Path> parts, int depth, Progress progress) {
        int done = 0;
        for (Map.Entry<String, Path> entry : parts.entrySet()) {
            progress.report(0.5 + 0.5 * done++ / parts.size(), "Unpacking " + entry.getKey());
            Recording inner =
                    Recording.add(bundle.studyId, bundle.fileName + "/" + entry.getKey(), ZoneId.of(bundle.deviceZone));
            inner.file = files.keepUnseen(bundle.studyId, entry.getValue());
            submit(inner, depth + 1);
        }
        bundle.delete();
        return "Unpacked " + parts.size() + " files";
    }
}
