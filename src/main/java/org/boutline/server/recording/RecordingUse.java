package org.boutline.server.recording;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.signal.store.StoredSignal;
import org.boutline.core.time.Interval;
import org.boutline.server.Row;
import org.boutline.server.Secrets;
import org.boutline.server.study.Placement;

/**
 * One signal of a recording, with the corrections that held at some moment. A run keeps these, so that later edits do
 * not reach it.
 *
 * @param id of the {@link ReadSignal}, so that reading the file again does not reach it either
 * @param sha256 of the file; for a gyroscope also of what was read from it, which other units would change
 */
public record RecordingUse(
        long id,
        String sha256,
        long placementId,
        String placement,
        SignalKind kind,
        double rateHz,
        DeviceClock clock,
        List<Interval> coverage,
        List<Interval> filled,
        List<Interval> nonWear,
        Correction correction) {

    /** The subject's usable signals as they are now. Needs a transaction. */
    public static List<RecordingUse> ofSubject(long subjectId) {
        return Recording.usable(subjectId).stream()
                .filter(recording -> !recording.isCamera())
                .flatMap(recording -> allOf(recording).stream())
                .toList();
    }

    /** The recording's main signal, and any gyroscope beside it. Needs a transaction. */
    public static List<RecordingUse> allOf(Recording recording) {
        return Stream.concat(
                        Stream.of(of(recording)),
                        recording.gyroscope().found().map(info -> of(recording, info)).stream())
                .toList();
    }

    /** The recording's main signal. Needs a transaction. */
    public static RecordingUse of(Recording recording) {
        return of(recording, recording.info().orElseThrow());
    }

    private static RecordingUse of(Recording recording, SignalInfo info) {
        Recording device = GyroscopeFiles.leaderOf(recording).orElse(recording);
        Placement placement = Row.get(Placement.class, Objects.requireNonNull(recording.placementId));
        return new RecordingUse(
                recording.signalInUse().id,
                info.kind() == SignalKind.GYROSCOPE
                        ? Secrets.sha256(recording.sha256() + info.mean())
                        : recording.sha256(),
                placement.id,
                placement.name,
                info.kind(),
                info.rateHz(),
                recording.clock(),
                info.coverage(),
                info.filled(),
                device.quality().map(Quality::nonWear).orElse(List.of()),
                recording.correction());
    }

    /** This recording alone, with the time in which it was not worn. */
    public Signal wornOrNot(ChunkStore chunks) {
        return new StoredSignal(List.of(new StoredRecording(
                kind, rateHz, chunks.source(id, kind), clock, coverage, filled, List.of(), correction)));
    }

    StoredRecording open(ChunkStore chunks) {
        return new StoredRecording(kind, rateHz, chunks.source(id, kind), clock, coverage, filled, nonWear, correction);
    }
}
