package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.Detection;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.Ingest;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalFiles;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.server.Json;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;

/** Reads a file into a recording: its chunks, its clock and its quality. */
@ApplicationScoped
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = BadInputException.class)
public class RecordingReader {
    @Inject
    ChunkStore chunks;

    @Inject
    Blobs blobs;

    @Inject
    Sql sql;

    /**
     * A file with several kinds of signal becomes several recordings, unless the hints name one kind. A gyroscope
     * stays part of the first.
     *
     * @return the recording, and any others made from the same file
     */
    public List<Recording> read(Recording recording, Path file, Progress progress) {
        ReadHints hints = recording.hints();
        Detection detection = SignalFiles.detect(file, recording.fileName, hints);
        List<SignalKind> kinds = detection.kinds();
        if (kinds.size() < 2) {
            // Reading a table that needs a mapping gives the refusal that explains it.
            readOne(recording, kinds.isEmpty() ? SignalKind.ACCELERATION : kinds.getFirst(), file, progress);
            return List.of(recording);
        }
        List<Recording> all = new ArrayList<>();
        for (SignalKind kind : kinds) {
            Recording part = all.isEmpty() ? recording : sibling(recording, file);
            part.hint(hints.withKind(kind));
            readOne(
                    part,
                    kind,
                    file,
                    progress.part((double) all.size() / kinds.size(), (all.size() + 1.0) / kinds.size()));
            all.add(part);
        }
        return all;
    }

    /** Like {@link #read}, for a file whose bytes are not in the database yet. */
    public List<Recording> keepAndRead(Recording recording, Path file, Progress progress) {
        recording.blobId = blobs.store(recording.studyId, file);
        recording.sha256 = Blobs.sha256(file);
        return read(recording, file, progress);
    }

    /** Reads the gyroscope beside the recording's main signal, and leaves that and its corrections as they are. */
    void readGyroscope(Recording recording, Path file, Progress progress) {
        SignalInfo main = recording.info().orElseThrow();
        GyroscopeReading reading = GyroscopeReading.NONE;
        if (main.kind() != SignalKind.GYROSCOPE) {
            reading = chunks.write(
                    recording.id,
                    SignalKind.GYROSCOPE,
                    sink -> GyroscopeReading.ingest(main, file, recording.fileName, recording.hints(), sink, progress));
            if (reading.info() == null) {
                chunks.clear(recording.id, SignalKind.GYROSCOPE);
            }
        }
        recording.gyroscope = Json.write(reading);
    }

    private Recording sibling(Recording first, Path file) {
        Recording other = Recording.add(first.studyId, first.fileName, ZoneId.of(first.deviceZone));
        other.subjectId = first.subjectId;
        other.placementId = first.placementId;
        other.sha256 = first.sha256;
        other.blobId = blobs.store(first.studyId, file);
        return other;
    }

    private void readOne(Recording recording, SignalKind kind, Path file, Progress progress) {
        ZoneId zone = ZoneId.of(recording.deviceZone);
        ReadHints hints = recording.hints();
        double share = SignalFiles.detect(file, recording.fileName, hints).gyroscopeBeside() ? 0.5 : 1;
        chunks.clear(recording.id);
        Ingest.Result result = chunks.write(
                recording.id,
                kind,
                sink -> Ingest.run(file, recording.fileName, hints, zone, sink, progress.part(0, share)));
        SignalInfo info = result.info();
        Quality quality = result.quality();
        recording.state = Recording.State.READY;
        recording.problem = "";
        recording.kind = RecordingKind.of(info.kind());
        recording.info = Json.write(info);
        recording.quality = quality == null ? null : Json.write(quality.withDays(List.of()));
        StoredRecording stored = result.toRecording(chunks.source(recording.id, kind));
        recording.correct(stored.correction());
        recording.place(
                result.clock(),
                stored.coverage().getFirst().hull(stored.coverage().getLast()));
        sql.update(
                "update recording set days = ? where id = ?",
                quality == null ? null : Json.write(quality.days()),
                recording.id);
        readGyroscope(recording, file, progress.part(share, 1));
    }
}
