package org.boutline.server.camera;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.boutline.core.Progress;
import org.boutline.core.format.camera.CameraFolder;
import org.boutline.core.format.io.TempFolder;
import org.boutline.core.time.Micros;
import org.boutline.server.Sql;

/** A camera's images are put on the clock of its first, so once that is deleted, the others may be read onto another. */
final class ImageClocks {
    private record Stored(String name, long deviceUs, byte[] original) {}

    private ImageClocks() {}

    /** How far the clock of the first image that is left is ahead of the recording's. */
    static int aheadSeconds(Sql sql, long recordingId) throws IOException {
        List<Stored> images = sql.list(
                "select name, device_us, original from image where id ="
                        + " (select id from image where recording_id = ? order by device_us limit 1)",
                row -> new Stored(row.getString(1), row.getLong(2), row.getBytes(3)),
                recordingId);
        if (images.isEmpty()) {
            return 0;
        }
        Stored first = images.getFirst();
        try (TempFolder folder = TempFolder.create()) {
            // An image's name can decide where its time is read from.
            Path file = folder.path().resolve(Path.of(first.name()).getFileName());
            Files.write(file, first.original());
            return CameraFolder.scan(file, Progress.NONE).images().stream()
                    .filter(image -> image.utcOffsetSeconds() != null)
                    .mapToInt(image -> (int) ((image.deviceUs() - first.deviceUs()) / Micros.SECOND))
                    .findFirst()
                    .orElse(0);
        }
    }
}
