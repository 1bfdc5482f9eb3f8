package org.boutline.core.signal.store;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/**
 * All that is needed to read one recording. Spans are on the device's clock.
 *
 * @param coverage the stretches without a gap, filled spans included
 * @param filled idle sleep, which is not stored and reads as the last real sample
 * @param correction that of the device's acceleration; a gyroscope takes only its axis fix, and other kinds nothing
 */
public record StoredRecording(
        SignalKind kind,
        double rateHz,
        ChunkSource chunks,
        DeviceClock clock,
        List<Interval> coverage,
        List<Interval> filled,
        List<Interval> nonWear,
        Correction correction) {
    public StoredRecording {
        filled = List.copyOf(Intervals.union(filled));
        coverage = List.copyOf(Intervals.union(
                Stream.concat(coverage.stream(), filled.stream()).toList()));
        nonWear = List.copyOf(Intervals.union(nonWear));
        correction = switch (kind) {
            case ACCELERATION -> correction;
            case GYROSCOPE -> Correction.IDENTITY.withAxisFix(correction.axisFix());
            case GPS, HEART_RATE -> Correction.IDENTITY;
        };
    }

    /** A gyroscope of this recording's device: it has this clock, this axis fix and this non-wear. */
    public StoredRecording gyroscope(
            double gyroscopeRateHz, ChunkSource samples, List<Interval> recorded, List<Interval> asleep) {
        return new StoredRecording(
                SignalKind.GYROSCOPE, gyroscopeRateHz, samples, clock, recorded, asleep, nonWear, correction);
    }

    /** What the stored values are to be put through. */
    Correction correctionOfValues() {
        return kind == SignalKind.GYROSCOPE
                ? correction.withAxisFix(correction.axisFix().forRotation())
                : correction;
    }
}
