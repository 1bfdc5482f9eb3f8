package org.boutline.server.recording;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.boutline.core.format.FileReading;
import org.boutline.core.format.ReadHints;
import org.boutline.server.Json;
import org.boutline.server.Row;
import org.hibernate.annotations.Immutable;

/** One reading of a file: how it was read, and by which version of the readers. Its results are {@link ReadSignal}s. */
@Entity
@Immutable
public class Reading extends Row {
    long fileId;
    String hints;
    String deviceZone;
    public int readerVersion = FileReading.READER_VERSION;
    public Instant createdAt = Instant.now();

    static Reading add(StoredFile file, FileReading how) {
        Reading reading = new Reading();
        reading.fileId = file.id;
        reading.hints = Json.write(how.hints());
        reading.deviceZone = how.deviceZone().getId();
        reading.persist();
        return reading;
    }

    public ReadHints hints() {
        return Json.read(hints, ReadHints.class);
    }
}
