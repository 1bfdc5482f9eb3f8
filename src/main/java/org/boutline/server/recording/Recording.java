package org.boutline.server.recording;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.GyroscopeReading;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.SignalInfo;
import org.boutline.core.signal.quality.Quality;
import org.boutline.core.signal.store.AxisFix;
import org.boutline.core.signal.store.Calibration;
import org.boutline.core.signal.store.Correction;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;
import org.boutline.server.Refusal;
import org.boutline.server.Row;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * The assignment of one signal, or of a camera's images: whose it is, where it was worn, how its clock and axes are
 * corrected, and whether it counts. It is all of a recording that can be edited. The {@link StoredFile} and the {@link
 * ReadSignal} never change, and come with it.
 */
@Entity
@DynamicUpdate
public class Recording extends Row {
    private static final Pattern NO_TABLES = Pattern.compile("gt3x|cwa|-bin|gpx|nmea|unisens|sensor-logger");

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

    /** Null for a camera, whose images are kept one by one so that each can be erased. */
    @ManyToOne
    public @Nullable StoredFile file;

    /** The one in use, of those that were read for it. */
    @ManyToOne
    public @Nullable ReadSignal signal;

    public String fileName;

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

    /** How to read this signal from the file. */
    String hints = Json.write(ReadHints.NONE);

    /** Whether some of the hints were remembered from another table with the same columns. */
    public boolean hintsRecalled;

    /** Equal for tables with the same columns; empty for a file that is no table; null if nobody has looked. */
    public @Nullable String tableSignature;

    /** Whether the file is no signal, but a list of other files. */
    public boolean listsFiles;

    /** What a list of files says of it, until it is confirmed. */
    String listedSubject = "";

    String listedPlacement = "";

    /** The zone of the computer that set the device's clock. */
    public String deviceZone;

    /** The latest version of the readers that was tried on it. */
    int checkedVersion = FileReading.READER_VERSION;

    /** How that version's reading differs from the one in use, or why it refuses the file; empty if neither. */
    public String difference = "";

    public boolean refusedNow;

    String clock = Json.write(DeviceClock.UTC);
    String axisFix = Json.write(AxisFix.NONE);
    public long startUs;
    public long endUs;
    public Instant createdAt = Instant.now();

    public static Recording get(long id) {
        return get(Recording.class, id);
    }

    static Recording lock(long id) {
        return lock(Recording.class, id);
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

    /** Whether it has columns that can be described. For what an earlier release read, its format must tell. */
    public boolean isTable() {
        if (tableSignature != null) {
            return !tableSignature.isEmpty();
        }
        return info().map(found -> !NO_TABLES.matcher(found.format()).find()
                        && !fileName.toLowerCase(Locale.ROOT).endsWith(".zip"))
                .orElse(state == State.NEEDS_COLUMNS || state == State.MISDESCRIBED);
    }

    public boolean isUsable() {
        return subjectId != null && state == State.READY && !excluded;
    }

    /** The name without the folders it was dropped in. */
    public String shortName() {
        return shortName(fileName);
    }

    static String shortName(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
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

    /** The file that it comes of. */
    public StoredFile original() {
        return Optional.ofNullable(file).orElseThrow(Refusal::notFound);
    }

    /** Empty for a camera, and until a worker has seen the file. */
    public String sha256() {
        return file == null ? "" : file.sha256;
    }

    ReadSignal signalInUse() {
        return Optional.ofNullable(signal).orElseThrow(Refusal::notFound);
    }

    FileReading toRead(Path copy, ReadHints given) {
        return new FileReading(copy, fileName, given, ZoneId.of(deviceZone));
    }

    /** Puts a reading to use, under the corrections that the recording has. */
    void use(ReadSignal next) {
        DeviceClock was = clock();
        DeviceClock read = next.clock();
        place(
                signal == null
                        ? new DeviceClock(
                                read.utcOffsetSeconds(), was.offsetUs(), was.driftPpm(), read.anchorDeviceUs())
                        : Clocks.again(was, signal, next),
                next.deviceSpan());
        signal = next;
        state = State.READY;
        problem = "";
        kind = RecordingKind.of(next.info().kind());
        checked("");
        checkedVersion = next.reading.readerVersion;
    }

    void checked(String found) {
        checkedVersion = FileReading.READER_VERSION;
        difference = found;
        refusedNow = false;
    }

    void refusedNow(String why) {
        checked(why);
        refusedNow = true;
    }

    /** Whether earlier readers read it, and today's have not been tried. */
    public boolean isUnchecked() {
        return state == State.READY && signal != null && checkedVersion < FileReading.READER_VERSION;
    }

    /** Whether earlier readers refused its file, and today's have not been tried. */
    public boolean mayBeReadableNow() {
        return state != State.READY && state != State.READING && checkedVersion < FileReading.READER_VERSION;
    }

    /** Whether today's readers are known to give another reading. */
    public boolean wouldDiffer() {
        return !difference.isEmpty() && !refusedNow;
    }

    public Optional<SignalInfo> info() {
        return Optional.ofNullable(signal).map(ReadSignal::info);
    }

    /** Without its days, which {@link Qualities#inspect} gives. */
    public Optional<Quality> quality() {
        return Optional.ofNullable(signal).flatMap(ReadSignal::quality);
    }

    /** The gyroscope that the file holds beside its main signal. */
    public GyroscopeReading gyroscope() {
        return signal == null ? GyroscopeReading.NONE : signal.gyroscope();
    }

    public boolean holds(RecordingKind wanted) {
        return kind == wanted
                || (wanted == RecordingKind.GYROSCOPE && gyroscope().info() != null);
    }

    public DeviceClock clock() {
        return Json.read(clock, DeviceClock.class);
    }

    public AxisFix axisFix() {
        return Json.read(axisFix, AxisFix.class);
    }

    public void turn(AxisFix chosen) {
        axisFix = Json.write(chosen);
    }

    /** The reading's calibration, and the assignment's axis fix. */
    public Correction correction() {
        return new Correction(signal == null ? Calibration.IDENTITY : signal.calibration(), axisFix());
    }

    /** Moves the recording on the study's timeline. Nothing stored is rewritten. */
    public void retime(DeviceClock chosen) {
        place(chosen, signal == null ? clock().toDevice(span()) : signal.deviceSpan());
    }

    public void place(DeviceClock chosen, Interval deviceSpan) {
        clock = Json.write(chosen);
        startUs = chosen.toStudyUs(deviceSpan.startUs());
        endUs = chosen.toStudyUs(deviceSpan.endUs());
    }
}
