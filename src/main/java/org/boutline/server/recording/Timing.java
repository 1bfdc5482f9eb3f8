package org.boutline.server.recording;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boutline.core.format.ColumnMapping;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.TimeFormat;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/**
 * What hints say of when a file's rows were taken, which holds for every signal in those rows.
 *
 * @param columns null where they are left to the readers
 */
record Timing(
        @Nullable Instant start,
        @Nullable Double rateHz,
        @Nullable Columns columns) {
    record Columns(int date, int time, TimeFormat format) {}

    static Timing of(ReadHints hints) {
        return of(hints, List.of());
    }

    /** @param suggestions stand in for a mapping that the hints lack */
    static Timing of(ReadHints hints, List<ColumnMapping> suggestions) {
        OffsetDateTime start = hints.start();
        return new Timing(
                start == null ? null : start.toInstant(),
                hints.rateHz(),
                mapping(hints, suggestions)
                        .map(all -> new Columns(all.dateColumn(), all.timeColumn(), all.timeFormat()))
                        .orElse(null));
    }

    /** One signal's hints, with the timing of another's. */
    static ReadHints carry(ReadHints from, ReadHints to, List<ColumnMapping> suggestions) {
        Columns times = of(from, suggestions).columns;
        ColumnMapping columns = times == null || times.equals(of(to, suggestions).columns)
                ? to.mapping()
                : mapping(to, suggestions)
                        .map(own -> new ColumnMapping(
                                own.kind(), times.date, times.time, times.format, own.valueColumns(), own.units()))
                        .orElse(null);
        return new ReadHints(from.start(), from.rateHz(), to.units(), columns, to.kind(), to.gyroscope());
    }

    /** Whether they differ in nothing that both state. */
    boolean fits(Timing other) {
        return Objects.equals(start, other.start)
                && Objects.equals(rateHz, other.rateHz)
                && (columns == null || other.columns == null || columns.equals(other.columns));
    }

    private static Optional<ColumnMapping> mapping(ReadHints hints, List<ColumnMapping> suggestions) {
        SignalKind kind = hints.kind();
        return Optional.ofNullable(hints.mapping())
                .or(() -> suggestions.stream()
                        .filter(columns -> kind == null || columns.kind() == kind)
                        .findFirst());
    }
}
