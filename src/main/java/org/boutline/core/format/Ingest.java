package org.boutline.core.format;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.quality.QualityCheck;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.BackgroundChunkWriter;
import org.boutline.core.signal.store.Chunk;
import org.boutline.core.signal.store.ChunkSource;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.signal.store.StoredRecording;
import org.boutline.core.time.Micros;
import org.jspecify.annotations.Nullable;

/** Reads a file into chunks and checks its quality, in one pass. */
public final class Ingest {
    /**
     * Plain data, fit to be stored as JSON.
     *
     * @param clock with one offset from UTC for the whole recording, and as yet no correction
     * @param quality null unless the kind is acceleration
     */
    public record Result(
            SignalInfo info, DeviceClock clock, @Nullable Quality quality) {
        /** The recording as first read: with its own clock, its calibration and its non-wear. */
        public StoredRecording toRecording(ChunkSource chunks) {
            return new StoredRecording(
                    info.kind(),
                    info.rateHz(),
                    chunks,
                    clock,
                    info.coverage(),
                    info.filled(),
                    quality == null ? List.of() : quality.nonWear(),
                    quality == null
                            ? Correction.IDENTITY
                            : new Correction(quality.calibration().applied(), AxisFix.NONE));
        }
    }

    private final Consumer<Chunk> chunks;
    private @Nullable BackgroundChunkWriter writer;
    private @Nullable QualityCheck check;

    private Ingest(Consumer<Chunk> chunks) {
        this.chunks = chunks;
    }

    /**
     * Reads one kind of signal from a file.
     *
     * @param deviceZone of the computer that set the device's clock; used unless the file or the hints state an offset
     * @param chunks may have been given some even when the file is then refused
     * @throws BadInputException also for a table whose start or rate is unknown, and for units that are unproven or
     *     that gravity contradicts
     */
    public static Result run(
            Path file,
            String displayName,
            ReadHints hints,
            ZoneId deviceZone,
            Consumer<Chunk> chunks,
            Progress progress) {
        Ingest ingest = new Ingest(chunks);
        try {
            return ingest.finish(
                    SignalFiles.readInto(file, displayName, hints, ingest::sinkFor, progress), displayName, deviceZone);
        } finally {
            if (ingest.writer != null) {
                ingest.writer.close();
            }
        }
    }

    private Result finish(SignalInfo info, String displayName, ZoneId deviceZone) {
        requireTimes(info, displayName);
        if (!info.questions().isEmpty()) {
            throw new BadInputException(info.questions().stream()
                    .map(question -> Problem.inFile(displayName, question))
                    .toList());
        }
        Objects.requireNonNull(writer).finish();
        int offsetSeconds = Objects.requireNonNullElseGet(
                info.utcOffsetSeconds(),
                () -> deviceZone
                        .getRules()
                        .getOffset(Micros.toWallClock(info.firstDeviceUs()))
                        .getTotalSeconds());
        Quality quality = check == null
                ? null
                : check.finish(new QualityCheck.Facts(
                        info.coverage(), info.filled(), info.rateHz(), info.measuredRateHz(), info.rangeG()));
        return new Result(info, DeviceClock.of(offsetSeconds, info.firstDeviceUs()), quality);
    }

    private SampleSink sinkFor(SignalKind kind) {
        BackgroundChunkWriter store = new BackgroundChunkWriter(kind, chunks);
        writer = store;
        if (kind != SignalKind.ACCELERATION) {
            return store;
        }
        QualityCheck quality = new QualityCheck();
        check = quality;
        return batch -> {
            store.accept(batch);
            quality.accept(batch);
        };
    }

    private static void requireTimes(SignalInfo info, String displayName) {
        if (info.startKnown() && info.rateKnown()) {
            return;
        }
        String missing = info.rateKnown() ? "start" : info.startKnown() ? "rate (rate_hz)" : "start and rate (rate_hz)";
        throw new BadInputException(
                Problem.inFile(
                        displayName,
                        "The table does not say when its samples were taken. Give its " + missing
                                + " under Describe the table, or in a study folder's recordings.csv. Or add a column of dates with times."));
    }
}
