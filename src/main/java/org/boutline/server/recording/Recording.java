package org.boutline.server.recording;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/** One download of one device. */
@Entity
@DynamicUpdate
public class Recording extends Row {
    public enum State {
        READING,
        UNREADABLE,
        /** A table whose columns the user must name. */
        NEEDS_COLUMNS,
        /** A table that could not be read as it was described, which another description may mend. */
        MISDESCRIBED,
        READY
    }

    public long studyId;
    public @Nullable Long subjectId;
    public @Nullable Long placementId;
    public @Nullable Long blobId;
    public String fileName;
    public String sha256 = "";

    @Enumerated(EnumType.STRING)
    public State state = State.READING;

    @Enumerated(EnumType.STRING)
    public @Nullable RecordingKind kind;

    /** Why it is unreadable; for a camera, which files were left out. */
    public String problem = "";

    public @Nullable Long jobId;
    public boolean excluded;

    /** For a camera: its images have left the quarantine. */
    public boolean released;

    String hints = Json.write(ReadHints.NONE);

    /** The zone of the computer that set the device's clock. */
    public String deviceZone;

    @Nullable
    String info;

    @Nullable
    String quality;

    @Nullable
    String gyroscope;

    String clock = Json.write(DeviceClock.UTC);
    String correction = Json.write(Correction.IDENTITY);
    public long startUs;
    public long endUs;
    public Instant createdAt = Instant.now();

    public static Recording get(long id) {
        return get(Recording.class, id);
    }

    public static Recording add(long studyId, String fileName, ZoneId deviceZone) {
        Recording recording = new Recording();
        recording.studyId = studyId;
        recording.fileName = fileName;
        recording.deviceZone = deviceZone.getId();
        recording.persist();
        return recording;
    }

    /** Those that count: read, and not excluded. Where two overlap, the earlier upload wins. */
    public static List<Recording> usable(long subjectId) {
        return list("subjectId = ?1 and state = ?2 and not excluded order by id", subjectId, State.READY);
    }

    public boolean isCamera() {
        return kind == RecordingKind.IMAGES;
    }

    public boolean isUsable() {
        return subjectId != null && state == State.READY && !excluded;
    }

    /** The name without the folders it was dropped in. */
    public String shortName() {
        return fileName.substring(fileName.lastIndexOf('/') + 1);
    }

    public Interval span() {
        return new Interval(startUs, endUs);
    }

    public ReadHints hints() {
        return Json.read(hints, ReadHints.class);
    }

    public void hint(ReadHints given) {
        hints = Json.write(given);
    }

    public Optional<SignalInfo> info() {
        return Optional.ofNullable(info).map(json -> Json.read(json, SignalInfo.class));
    }

    /** Without its days, which {@link Qualities#inspect} gives. */
    public Optional<Quality> quality() {
        return Optional.ofNullable(quality).map(json -> Json.read(json, Quality.class));
    }

    /** The gyroscope that the file holds beside its main signal. */
    public GyroscopeReading gyroscope() {
        return gyroscope == null ? GyroscopeReading.NONE : Json.read(gyroscope, GyroscopeReading.class);
    }

    /** Whether it was read by a release that passed over gyroscopes. */
    public boolean mayHoldUnreadGyroscope() {
        return gyroscope == null && state == State.READY && kind == RecordingKind.ACCELERATION;
    }

    public boolean holds(RecordingKind wanted) {
        return kind == wanted
                || (wanted == RecordingKind.GYROSCOPE && gyroscope().info() != null);
    }

    public DeviceClock clock() {
        return Json.read(clock, DeviceClock.class);
    }

    public Correction correction() {
        return Json.read(correction, Correction.class);
    }

    public void correct(Correction chosen) {
        correction = Json.write(chosen);
    }

    /** Moves the recording on the study's timeline. Nothing stored is rewritten. */
    public void retime(DeviceClock chosen) {
        place(chosen, clock().toDevice(span()));
    }

    public void place(DeviceClock chosen, Interval deviceSpan) {
        clock = Json.write(chosen);
        startUs = chosen.toStudyUs(deviceSpan.startUs());
        endUs = chosen.toStudyUs(deviceSpan.endUs());
    }
}
