package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.boutline.core.export.CsvWriter;
import org.boutline.core.folder.Adjustments;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.PersonalHeaders;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.format.table.Column;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.server.Json;
import org.boutline.server.blob.Blobs;
import org.boutline.server.camera.Cameras;
import org.boutline.server.recording.ChunkStore;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.recording.RecordingUse;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Writes a study folder's data files, and the table that lists them. */
@ApplicationScoped
class FolderRecordings {
    private static final List<String> HEADER = Stream.concat(
                    Stream.of(
                            "subject",
                            "placement",
                            "file",
                            "start",
                            "rate_hz",
                            "units",
                            "signal_kind",
                            "column_mapping"),
                    Stream.concat(
                            Adjustments.COLUMNS.stream().map(Column::name),
                            Stream.of("gyroscope_columns", "gyroscope_units")))
            .toList();

    @Inject
    Blobs blobs;

    @Inject
    ChunkStore chunks;

    @Inject
    Cameras cameras;

    void write(ZipOutputStream zip, Map<Subject, Disguise> subjects, boolean images) throws IOException {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        Map<Long, Subject> byId =
                subjects.keySet().stream().collect(Collectors.toMap(subject -> subject.id, subject -> subject));
        // This order keeps both the order of the placements and which of two overlapping recordings wins.
        for (Recording recording : FolderTables.read(() -> Recording.<Recording>list(
                "subjectId in ?1 and state = ?2 order by placementId, id", byId.keySet(), Recording.State.READY))) {
            Subject subject = Objects.requireNonNull(byId.get(recording.subjectId));
            Disguise disguise = Objects.requireNonNull(subjects.get(subject));
            String placement = recording.isCamera()
                    ? "camera"
                    : FolderTables.read(() -> RecordingUse.of(recording)).placement();
            // The file's own name is left behind, since it may be the subject's.
            String stem = "data/"
                    + (subject.code + "_" + placement + "_" + (rows.size() + 1)).replaceAll("[^\\p{L}\\p{N}_-]", "-");
            List<@Nullable Object> row = new ArrayList<>(List.of(subject.code, placement));
            if (recording.isCamera()) {
                if (!images
                        || !recording.released
                        || Boolean.FALSE.equals(subject.cameraConsent)
                        || cameras.write(recording.id, zip, stem + "/") == 0) {
                    continue;
                }
                row.addAll(described(recording, stem));
            } else if (!disguise.deidentified()) {
                row.addAll(described(recording, writeOriginal(zip, recording, stem)));
            } else if (recording.kind != RecordingKind.GPS && !recording.excluded) {
                for (RecordingUse use : FolderTables.read(() -> RecordingUse.allOf(recording))) {
                    List<@Nullable Object> shifted = new ArrayList<>(row);
                    shifted.add(writeShifted(zip, use, stem, disguise));
                    shifted.addAll(Collections.nCopies(HEADER.size() - shifted.size(), ""));
                    rows.add(shifted);
                }
                continue;
            } else {
                continue;
            }
            rows.add(row);
        }
        try (CsvWriter csv = FolderTables.table(zip, "recordings.csv", HEADER)) {
            rows.forEach(csv::row);
        }
    }

    private static List<@Nullable Object> described(Recording recording, String file) {
        ReadHints hints = recording.hints();
        DeviceClock clock = recording.clock();
        // A gyroscope may have been known by its file's name, which is left behind.
        SignalKind kind = recording.kind == RecordingKind.GYROSCOPE ? SignalKind.GYROSCOPE : hints.kind();
        List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(
                file,
                hints.start() == null ? "" : DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(hints.start()),
                hints.rateHz(),
                hints.units() == null ? "" : hints.units().id(),
                kind == null ? "" : kind.id(),
                hints.mapping() == null ? "" : Json.write(hints.mapping())));
        cells.addAll(new Adjustments(
                        clock.utcOffsetSeconds(),
                        clock.offsetUs(),
                        clock.driftPpm(),
                        recording.correction().axisFix(),
                        recording.excluded,
                        recording.released)
                .cells());
        GyroscopeHints gyroscope = hints.gyroscope();
        cells.add(
                gyroscope.declines()
                        ? "no"
                        : String.join("; ", Objects.requireNonNullElse(gyroscope.columns(), List.of())));
        cells.add(gyroscope.units() == null ? "" : gyroscope.units().id());
        return cells;
    }

    private String writeOriginal(ZipOutputStream zip, Recording recording, String stem) throws IOException {
        Matcher ending = Pattern.compile("(\\.\\w{1,5})?\\.gz$|\\.\\w{1,5}$").matcher(recording.fileName);
        String name = stem + (ending.find() ? ending.group() : "");
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("original");
            blobs.copy(Objects.requireNonNull(recording.blobId), file);
            zip.putNextEntry(new ZipEntry(name));
            PersonalHeaders.copyWithout(file, zip);
        }
        return name;
    }

    /** An original holds its true dates, so the corrected samples go out as a plain table instead. */
    private String writeShifted(ZipOutputStream zip, RecordingUse use, String stem, Disguise disguise)
            throws IOException {
        String name = stem + (use.kind() == SignalKind.GYROSCOPE ? "_gyroscope.csv" : ".csv");
        List<String> header = switch (use.kind()) {
            case ACCELERATION -> List.of("time", "x (g)", "y (g)", "z (g)");
            case GYROSCOPE -> List.of("time", "gyro x (deg/s)", "gyro y (deg/s)", "gyro z (deg/s)");
            case HEART_RATE -> List.of("time", "heart rate");
            case GPS -> throw new IllegalArgumentException("Positions cannot be disguised");
        };
        try (CsvWriter csv = FolderTables.table(zip, name, header)) {
            use.wornOrNot(chunks).read(Interval.ALWAYS, batch -> {
                for (int i = 0; i < batch.count(); i++) {
                    List<Object> row = new ArrayList<>(List.of(disguise.time(batch.timesUs()[i])));
                    for (float[] channel : batch.channels()) {
                        row.add(channel[i]);
                    }
                    csv.row(row);
                }
            });
        }
        return name;
    }
}
