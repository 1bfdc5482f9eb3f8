package org.boutline.server.recording;

import jakarta.persistence.Entity;
import jakarta.persistence.ManyToOne;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/**
 * One signal of a {@link Reading}, with any gyroscope beside it. Chunks, runs, tiles and predictions name it by its id,
 * which always stands for the same samples.
 */
@Entity
@Immutable
public class ReadSignal extends Row {
    @ManyToOne(optional = false)
    public Reading reading;

    long recordingId;
    String info;

    @Nullable
    String quality;

    @Nullable
    String gyroscope;

    String calibration;

    @Nullable
    Integer utcOffsetSeconds;

    /** All that a recording has had, the earliest first. */
    public static List<ReadSignal> of(long recordingId) {
        return list("recordingId = ?1 order by id", recordingId);
    }

    public SignalInfo info() {
        return Json.read(info, SignalInfo.class);
    }

    /** Without its days, which {@link Qualities#inspect} gives. */
    Optional<Quality> quality() {
        return Optional.ofNullable(quality).map(json -> Json.read(json, Quality.class));
    }

    GyroscopeReading gyroscope() {
        return gyroscope == null ? GyroscopeReading.NONE : Json.read(gyroscope, GyroscopeReading.class);
    }

    Calibration calibration() {
        return Json.read(calibration, Calibration.class);
    }

    /** As it was read, with no correction. */
    DeviceClock clock() {
        SignalInfo found = info();
        Integer known = utcOffsetSeconds == null ? found.utcOffsetSeconds() : utcOffsetSeconds;
        return DeviceClock.of(
                Objects.requireNonNullElseGet(
                        known,
                        () -> ZoneId.of(reading.deviceZone)
                                .getRules()
                                .getOffset(Micros.toWallClock(found.firstDeviceUs()))
                                .getTotalSeconds()),
                found.firstDeviceUs());
    }

    /** On the study's timeline, with no correction. */
    Interval span() {
        return clock().toStudy(deviceSpan());
    }

    Interval deviceSpan() {
        List<Interval> coverage = info().coverage();
        return coverage.getFirst().hull(coverage.getLast());
    }
}
