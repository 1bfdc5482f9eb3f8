package org.boutline.server.exchange;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Path;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.boutline.core.folder.Adjustments;
import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.PersonalHeaders;
import org.boutline.core.format.ReadHints;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.format.table.Column;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.signal.store.DeviceClock;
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

    /**
     * What of the subjects' files may go out.
     *
     * @param unscrubbed whether files go out whose personal details cannot be removed
     * @param images the subjects whose released images go out
     */
    record Extent(boolean unscrubbed, List<Subject> images) {}

    /** Returns notes on what was written otherwise than it was uploaded. */
    List<String> write(FolderZip zip, Map<Subject, Disguise> subjects, Extent extent) throws IOException {
        List<List<@Nullable Object>> rows = new ArrayList<>();
        int replaced = 0;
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
            List<List<@Nullable Object>> files = new ArrayList<>();
            if (recording.isCamera()) {
                if (recording.released
                        && extent.images().contains(subject)
                        && cameras.write(recording.id, zip.unfiltered(), stem + "/") > 0) {
                    files.add(described(recording, stem, cameras.writtenOffsetSeconds(recording)));
                }
            } else if (zip.isDeidentified()) {
                if (!recording.excluded) {
                    files.addAll(writeSamples(zip, recording, stem, disguise));
                }
            } else {
                writeOriginal(zip, recording, stem, extent)
                        .ifPresent(name -> files.add(
                                described(recording, name, recording.clock().utcOffsetSeconds())));
                if (files.isEmpty()) {
                    files.addAll(writeSamples(zip, recording, stem, disguise));
                    replaced++;
                }
            }
            for (List<@Nullable Object> file : files) {
                file.addAll(0, List.of(subject.code, placement));
                rows.add(file);
            }
        }
        try (FolderZip.Table csv = zip.table("recordings.csv", HEADER)) {
            rows.forEach(csv::row);
        }
        return replaced == 0
                ? List.of()
                : List.of(
                        (replaced == 1 ? "1 recording is" : replaced + " recordings are")
                                + " given as corrected samples, because personal details cannot be removed from files of that format. A coordinator's export has the originals.");
    }

    private static List<@Nullable Object> described(Recording recording, String file, int utcOffsetSeconds) {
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
                        utcOffsetSeconds,
                        clock.offsetUs(),
                        clock.driftPpm(),
                        recording.axisFix(),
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

    /** Empty if the file may not go out. */
    private Optional<String> writeOriginal(FolderZip zip, Recording recording, String stem, Extent extent)
            throws IOException {
        Matcher ending = Pattern.compile("(\\.\\w{1,5})?\\.gz$|\\.\\w{1,5}$").matcher(recording.fileName);
        String name = stem + (ending.find() ? ending.group() : "");
        try (TempFolder folder = TempFolder.create()) {
            Path file = folder.path().resolve("original");
            blobs.copy(recording.original().blobId, file);
            if (!extent.unscrubbed()
                    && !PersonalHeaders.canScrub(
                            file, recording.info().orElseThrow().format())) {
                return Optional.empty();
            }
            zip.unfiltered().putNextEntry(new ZipEntry(name));
            PersonalHeaders.copyWithout(file, zip.unfiltered());
        }
        return Optional.of(name);
    }

    /** Each signal that the zip takes, corrected, as a plain table. Returns their rows, from the file on. */
    private List<List<@Nullable Object>> writeSamples(
            FolderZip zip, Recording recording, String stem, Disguise disguise) throws IOException {
        List<List<@Nullable Object>> files = new ArrayList<>();
        for (RecordingUse use : FolderTables.read(() -> RecordingUse.allOf(recording))) {
            if (zip.takes(use.kind())) {
                String name = stem + (use.kind() == SignalKind.GYROSCOPE ? "_gyroscope.csv" : ".csv");
                SampleFiles.write(zip, name, use.wornOrNot(chunks), disguise);
                Map<String, String> cells = Map.of(
                        "file",
                        name,
                        "column_mapping",
                        SampleFiles.mapping(use.kind()),
                        "excluded",
                        recording.excluded ? "yes" : "");
                List<@Nullable Object> row = new ArrayList<>();
                HEADER.subList(HEADER.indexOf("file"), HEADER.size()).forEach(column -> row.add(cells.get(column)));
                files.add(row);
            }
        }
        return files;
    }
}
