package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.TablePreview;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.signal.SignalKind;

/** Gives a recording its first reading. */
@ApplicationScoped
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = BadInputException.class)
public class RecordingReader {
    @Inject
    StoredFiles files;

    @Inject
    Readings readings;

    /**
     * A file with several kinds of signal gets one reading, and a recording for each kind, unless the hints name one. A
     * gyroscope stays part of the first.
     *
     * @return the recording, and any others made from the same file
     */
    List<Recording> read(Recording recording, Path file, Progress progress) {
        if (recording.tableSignature == null) {
            var _ = lookAtColumns(recording, file);
        }
        FileReading how = recording.toRead(file, recording.hints());
        List<SignalKind> kinds = how.kinds();
        List<Readings.Draft> drafts = readings.draft(how, kinds, (_, _) -> {}, progress);
        Reading reading = Reading.add(recording.original(), how);
        List<Recording> all = new ArrayList<>();
        for (Readings.Draft draft : drafts) {
            Recording each = all.isEmpty() ? recording : another(recording);
            each.use(readings.keep(draft, reading, each));
            if (kinds.size() > 1) {
                each.hint(how.hints().withKind(kinds.get(all.size())));
            }
            all.add(each);
        }
        return all;
    }

    /** Like {@link #read}, for a file whose bytes may not be stored yet. */
    public List<Recording> keepAndRead(Recording recording, Path file, Progress progress) {
        return files.keepWhile(recording, file, progress, pace -> read(recording, file, pace));
    }

    /** Notes whether the file is a table, and with which columns. */
    static Optional<TablePreview> lookAtColumns(Recording recording, Path file) {
        Optional<TablePreview> table = new ProblemList().attempt(() -> SignalFiles.preview(file, recording.fileName));
        recording.tableSignature = table.map(TablePreview::signature).orElse("");
        return table;
    }

    private static Recording another(Recording first) {
        Recording other = Recording.add(first.studyId, first.fileName, ZoneId.of(first.deviceZone));
        other.subjectId = first.subjectId;
        other.placementId = first.placementId;
        other.file = first.file;
        other.tableSignature = first.tableSignature;
        other.hintsRecalled = first.hintsRecalled;
        other.listedSubject = first.listedSubject;
        other.listedPlacement = first.listedPlacement;
        return other;
    }
}
