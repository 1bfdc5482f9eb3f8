package org.boutline.core.format;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.boutline.core.BadInputException;
import org.boutline.core.Progress;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.Chunk;

/**
 * The reading of one file: all its signals, on one clock.
 *
 * @param deviceZone of the computer that set the device's clock; used unless the file or the hints state an offset
 */
public record FileReading(Path file, String displayName, ReadHints hints, ZoneId deviceZone) {
    /**
     * Raise this with each release that may read any file otherwise than the last did. What was read before is then
     * pointed out, and can be compared. Release 0.1.0 had version 1.
     */
    public static final int READER_VERSION = 2;

    /** One kind of signal, with any gyroscope beside it. */
    public record Part(Ingest.Result main, GyroscopeReading gyroscope) {}

    /**
     * Whose chunks these are.
     *
     * @param kind that of the part, or the gyroscope beside it
     */
    public record Series(SignalKind part, SignalKind kind) {}

    /** What the file holds, or the one kind that the hints ask for. */
    public List<SignalKind> kinds() {
        Detection detection = SignalFiles.detect(file, displayName, hints);
        // Reading a table that needs a mapping gives the refusal that explains it.
        return detection.needsMapping() ? List.of(SignalKind.ACCELERATION) : detection.kinds();
    }

    /**
     * Reads these kinds, and returns them in the same order.
     *
     * @param chunks may have been given some of a file that is then refused, or of a gyroscope that is left out
     * @throws BadInputException if any of the kinds cannot be read
     */
    public List<Part> read(List<SignalKind> kinds, BiConsumer<Series, Chunk> chunks, Progress progress) {
        List<Part> parts = new ArrayList<>();
        ZoneId zone = deviceZone;
        for (SignalKind kind : kinds) {
            Part part = read(
                    kind,
                    zone,
                    chunks,
                    progress.part((double) parts.size() / kinds.size(), (parts.size() + 1.0) / kinds.size()));
            parts.add(part);
            if (part.main().info().utcOffsetSeconds() == null) {
                // A device's clock does not follow daylight saving, even if one of its sensors starts after a change.
                zone = ZoneOffset.ofTotalSeconds(part.main().clock().utcOffsetSeconds());
            }
        }
        return parts;
    }

    private Part read(SignalKind kind, ZoneId zone, BiConsumer<Series, Chunk> chunks, Progress progress) {
        ReadHints own = hints.withKind(kind);
        boolean turning = SignalFiles.detect(file, displayName, own).gyroscopeBeside();
        Ingest.Result main = Ingest.run(
                file,
                displayName,
                own,
                zone,
                chunk -> chunks.accept(new Series(kind, kind), chunk),
                progress.part(0, turning ? 0.5 : 1));
        return new Part(
                main,
                turning
                        ? GyroscopeReading.ingest(
                                main.info(),
                                file,
                                displayName,
                                own,
                                chunk -> chunks.accept(new Series(kind, SignalKind.GYROSCOPE), chunk),
                                progress.part(0.5, 1))
                        : GyroscopeReading.NONE);
    }
}
