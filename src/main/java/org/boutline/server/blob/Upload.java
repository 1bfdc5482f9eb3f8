package org.boutline.server.blob;

import jakarta.persistence.Entity;
import java.time.Instant;
import org.boutline.server.Row;

/** A file on its way in. */
@Entity
class Upload extends Row {
    long accountId;
    long blobId;
    String name;
    long size;

    /** The client's own mark of the file, by which it finds the upload again after a reload. */
    String fingerprint;

    Instant createdAt = Instant.now();
}
