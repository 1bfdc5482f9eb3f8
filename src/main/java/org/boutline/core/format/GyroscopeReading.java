package org.boutline.core.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.BackgroundChunkWriter;
import org.boutline.core.signal.store.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * The gyroscope that a file holds beside its main signal, of whose recording it is a part. One that cannot be read is a
 * warning, and never costs the main signal. Plain data, fit to be stored as JSON.
 *
 * @param info null if there is none, or it could not be read
 * @param warnings those that the main signal does not have too
 */
public record GyroscopeReading(@Nullable SignalInfo info, List<String> warnings) {
    public static final GyroscopeReading NONE = new GyroscopeReading(null, List.of());

    /**
     * Streams the samples, on the main signal's clock.
     *
     * @param main what was read from the file with these hints
     * @param sink may have been given samples even when the result has no info
     */
    public static GyroscopeReading beside(
            SignalInfo main, Path file, String displayName, ReadHints hints, SampleSink sink, Progress progress) {
        if (!SignalFiles.detect(file, displayName, hints.withKind(main.kind())).gyroscopeBeside()) {
            return NONE;
        }
        try {
            SignalInfo info = SignalFiles.read(file, displayName, hints.withKind(SignalKind.GYROSCOPE), sink, progress);
            if (!Objects.equals(info.utcOffsetSeconds(), main.utcOffsetSeconds())
                    || info.startKnown() != main.startKnown()
                    || info.rateKnown() != main.rateKnown()) {
                return leftOut("Its times are not written like those of the "
                        + main.kind().id() + ". Give it as a file of its own.");
            }
            return new GyroscopeReading(
                    info,
                    info.warnings().stream()
                            .filter(warning -> !main.warnings().contains(warning))
                            .map(warning -> "Gyroscope: " + warning)
                            .toList());
        } catch (BadInputException unreadable) {
            Problem problem = unreadable.problems().getFirst();
            return leftOut(
                    problem.place().isEmpty() && problem.file().equals(displayName)
                            ? problem.message()
                            : problem.toString());
        }
    }

    /** Like {@link #beside}, into chunks. They are worthless if the result has no info. */
    public static GyroscopeReading ingest(
            SignalInfo main,
            Path file,
            String displayName,
            ReadHints hints,
            Consumer<Chunk> chunks,
            Progress progress) {
        try (BackgroundChunkWriter writer = new BackgroundChunkWriter(SignalKind.GYROSCOPE, chunks)) {
            GyroscopeReading reading = beside(main, file, displayName, hints, writer, progress);
            writer.finish();
            return reading;
        }
    }

    public Optional<SignalInfo> found() {
        return Optional.ofNullable(info);
    }

    private static GyroscopeReading leftOut(String reason) {
        return new GyroscopeReading(null, List.of("The gyroscope was left out. " + reason));
    }
}
