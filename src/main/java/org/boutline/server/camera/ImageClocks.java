package org.boutline.server.camera;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.boutline.core.Progress;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.time.Micros;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;

/** A camera's images are put on the clock of its first, so once that is deleted, the others may be read onto another. */
final class ImageClocks {
    private record Stored(long id, String name, long deviceUs) {}

    private ImageClocks() {}

    /** How far the clock of the first image that is left is ahead of the recording's. */
    static int aheadSeconds(Sql sql, Blobs blobs, long recordingId) throws IOException {
        Optional<Stored> earliest = sql.first(
                "select id, name, device_us from image where recording_id = ? order by device_us limit 1",
                row -> new Stored(row.getLong(1), row.getString(2), row.getLong(3)),
                recordingId);
        Optional<byte[]> original =
                earliest.flatMap(image -> new ImageBytes(sql, blobs).read(image.id(), ImageBytes.Rendition.ORIGINAL));
        if (original.isEmpty()) {
            return 0;
        }
        Stored first = earliest.orElseThrow();
        try (TempFolder folder = TempFolder.create()) {
            // An image's name can decide where its time is read from.
            Path file = folder.path().resolve(Path.of(first.name()).getFileName());
            Files.write(file, original.get());
            return CameraFolder.scan(file, Progress.NONE).images().stream()
                    .filter(image -> image.utcOffsetSeconds() != null)
                    .mapToInt(image -> (int) ((image.deviceUs() - first.deviceUs()) / Micros.SECOND))
                    .findFirst()
                    .orElse(0);
        }
    }
}
