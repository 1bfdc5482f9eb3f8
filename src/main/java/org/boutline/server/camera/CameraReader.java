package org.boutline.server.camera;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.boutline.core.BadInputException;
import org.boutline.core.Problem;
import org.boutline.core.Progress;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.core.format.camera.CameraImage;
import org.boutline.core.format.io.ProblemList;
import org.boutline.core.signal.store.DeviceClock;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;
import org.boutline.server.Folders;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.boutline.server.recording.Recording;
import org.boutline.server.recording.RecordingKind;
import org.boutline.server.study.Subject;
import org.jspecify.annotations.Nullable;

/** Stores a folder of camera files as a recording. Each image is kept by itself, so that it can be erased by itself. */
@ApplicationScoped
@Transactional(value = Transactional.TxType.MANDATORY, dontRollbackOn = BadInputException.class)
public class CameraReader {
    private static final int BATCH = 8;
    private static final int MOST_NOTES = 20;

    /** Sensor logs hold no picture, so they can stay whatever the participant deletes. */
    private static final Pattern SENSOR_LOG = Pattern.compile("(?i)(.*/)?(image_table\\.txt|sensor\\.csv)");

    @Inject
    Sql sql;

    @Inject
    Blobs blobs;

    /** @param source a folder, or one JPEG */
    public int read(Recording recording, Path source, Progress progress) {
        if (recording.subjectId != null) {
            Cameras.requireCameraConsent(Subject.get(recording.subjectId));
        }
        CameraFolder folder = CameraFolder.scan(source, progress.part(0, 0.1));
        ProblemList skipped = new ProblemList();
        folder.skipped().forEach(skipped::add);
        List<CameraImage> images = folder.images();
        int offset = images.isEmpty() ? 0 : clockOffsetSeconds(recording, images.getFirst());
        int stored = 0;
        for (int from = 0; from < images.size(); from += BATCH) {
            progress.report(0.1 + 0.9 * from / images.size(), "Making thumbnails: " + from + " of " + images.size());
            long id = recording.id;
            List<@Nullable Object[]> rows = images.subList(from, Math.min(images.size(), from + BATCH)).parallelStream()
                    .flatMap(image -> skipped.attempt(() -> row(id, source, image, offset)).stream())
                    .toList();
            sql.batch(
                    "insert into image (recording_id, device_us, name, original, reduced, thumbnail)"
                            + " values (?, ?, ?, ?, ?, ?)",
                    rows);
            stored += rows.size();
        }
        if (stored == 0) {
            skipped.add(Problem.inFile(
                    recording.fileName,
                    "No image with a time was found. Upload the camera's whole"
                            + " folder, or JPEGs that have a date in their EXIF data or their name."));
            skipped.throwIfAny();
        }
        Folders.files(source).forEach((name, file) -> {
            if (SENSOR_LOG.matcher(name).matches()) {
                attach(recording, name, blobs.store(recording.studyId, file));
            }
        });
        describe(recording, images, offset, skipped.list());
        return stored;
    }

    void attach(Recording recording, String name, long blobId) {
        sql.update(
                "insert into camera_file (recording_id, blob_id, name) values (?, ?, ?)", recording.id, blobId, name);
    }

    private static @Nullable Object[] row(long recordingId, Path source, CameraImage image, int offset) {
        String name = Folders.nameIn(source, image.file());
        Renditions copies = Renditions.of(image.file(), name);
        return new @Nullable Object[] {
            recordingId, image.timeOnClockUs(offset), name, copies.original(), copies.reduced(), copies.thumbnail()
        };
    }

    /** The recording's clock keeps the offset of its first image, and the others are put on that clock. */
    private static int clockOffsetSeconds(Recording recording, CameraImage first) {
        return Objects.requireNonNullElseGet(
                first.utcOffsetSeconds(),
                () -> ZoneId.of(recording.deviceZone)
                        .getRules()
                        .getOffset(Micros.toWallClock(first.deviceUs()))
                        .getTotalSeconds());
    }

    private static void describe(Recording recording, List<CameraImage> images, int offset, List<Problem> skipped) {
        LongSummaryStatistics times =
                images.stream().mapToLong(image -> image.timeOnClockUs(offset)).summaryStatistics();
        recording.kind = RecordingKind.IMAGES;
        recording.state = Recording.State.READY;
        recording.place(
                DeviceClock.of(offset, times.getMin()), new Interval(times.getMin(), times.getMax() + Micros.SECOND));
        recording.problem = skipped.isEmpty()
                ? ""
                : "Files that were left out, and not kept: " + skipped.size() + "\n"
                        + skipped.stream()
                                .limit(MOST_NOTES)
                                .map(Problem::toString)
                                .collect(Collectors.joining("\n"));
    }
}
