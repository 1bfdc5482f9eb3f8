package org.boutline.core.format;

import java.time.OffsetDateTime;
import java.util.Objects;
import org.boutline.core.BadInputException;
import org.boutline.core.signal.SignalKind;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Start, rate and units count only where the file does not state them.
 *
 * @param start the time of the first row, or the zero of a column of elapsed time
 * @param mapping the columns of a table, in place of recognising them
 * @param kind which to read from a file that holds several kinds; by default the first
 * @param gyroscope null is taken as {@link GyroscopeHints#NONE}
 */
public record ReadHints(
        @Nullable OffsetDateTime start,
        @Nullable Double rateHz,
        @Nullable Units units,
        @Nullable ColumnMapping mapping,
        @Nullable SignalKind kind,
        GyroscopeHints gyroscope) {
    public static final ReadHints NONE = new ReadHints(null, null, null);
    public static final double LOWEST_RATE_HZ = 0.001;
    public static final double HIGHEST_RATE_HZ = 10_000;

    public ReadHints {
        if (rateHz != null && !(rateHz >= LOWEST_RATE_HZ && rateHz <= HIGHEST_RATE_HZ)) {
            throw new BadInputException("The rate must be between 0.001 and 10000 Hz (samples a second).");
        }
        gyroscope = Objects.requireNonNullElse(gyroscope, GyroscopeHints.NONE);
    }

    public ReadHints(
            @Nullable OffsetDateTime start,
            @Nullable Double rateHz,
            @Nullable Units units,
            @Nullable ColumnMapping mapping,
            @Nullable SignalKind kind) {
        this(start, rateHz, units, mapping, kind, GyroscopeHints.NONE);
    }

    public ReadHints(@Nullable OffsetDateTime start, @Nullable Double rateHz, @Nullable Units units) {
        this(start, rateHz, units, null, null);
    }

    public ReadHints withMapping(@Nullable ColumnMapping columns) {
        return new ReadHints(start, rateHz, units, columns, kind, gyroscope);
    }

    public ReadHints withKind(SignalKind wanted) {
        return new ReadHints(start, rateHz, units, mapping, wanted, gyroscope);
    }

    public ReadHints withGyroscope(GyroscopeHints given) {
        return new ReadHints(start, rateHz, units, mapping, kind, given);
    }

    ReadHints withUnits(Units given) {
        return new ReadHints(start, rateHz, given, mapping, kind, gyroscope);
    }

    public ReadHints withAnyKind() {
        return new ReadHints(start, rateHz, units, mapping, null, gyroscope);
    }
}
