package org.boutline.server.recording;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.FileReading.Series;
import org.boutline.core.format.Ingest;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.signal.store.Chunk;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.boutline.server.Sql;

/** Stores what the readers make of a file. It checks no permissions. */
@ApplicationScoped
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = BadInputException.class)
class Readings {
    @Inject
    ChunkStore chunks;

    @Inject
    Sql sql;

    /** A signal whose chunks are stored. Before the transaction ends, it must be kept or dropped. */
    record Draft(long signalId, FileReading.Part part) {}

    /**
     * Returns a draft for each kind, in order. A file that is refused leaves nothing behind.
     *
     * @param observer is shown each chunk too
     */
    List<Draft> draft(FileReading how, List<SignalKind> kinds, BiConsumer<Series, Chunk> observer, Progress progress) {
        List<Long> ids = sql.newIds("read_signal", kinds.size());
        ChunkStore.Writer writer = chunks.writer();
        List<FileReading.Part> parts;
        try {
            parts = how.read(
                    kinds,
                    observer.andThen(
                            (series, chunk) -> writer.add(ids.get(kinds.indexOf(series.part())), series.kind(), chunk)),
                    progress);
        } catch (BadInputException refused) {
            chunks.clear(ids);
            throw refused;
        }
        writer.flush();
        List<Draft> drafts = new ArrayList<>();
        for (int i = 0; i < kinds.size(); i++) {
            if (kinds.get(i) != SignalKind.GYROSCOPE && parts.get(i).gyroscope().info() == null) {
                chunks.clearGyroscope(ids.get(i));
            }
            drafts.add(new Draft(ids.get(i), parts.get(i)));
        }
        return drafts;
    }

    ReadSignal keep(Draft draft, Reading reading, Recording owner) {
        Ingest.Result main = draft.part().main();
        Quality quality = main.quality();
        sql.update(
                "insert into read_signal (id, reading_id, recording_id, info, quality, days, gyroscope, calibration,"
                        + " utc_offset_seconds) values (?, ?, ?, ?, ?, ?, ?, ?, ?)",
                draft.signalId(),
                reading.id,
                owner.id,
                Json.write(main.info()),
                quality == null ? null : Json.write(quality.withDays(List.of())),
                quality == null ? null : Json.write(quality.days()),
                Json.write(draft.part().gyroscope()),
                Json.write(
                        quality == null
                                ? Calibration.IDENTITY
                                : quality.calibration().applied()),
                main.clock().utcOffsetSeconds());
        return Row.get(ReadSignal.class, draft.signalId());
    }

    void drop(Draft draft) {
        chunks.clear(List.of(draft.signalId()));
    }
}
