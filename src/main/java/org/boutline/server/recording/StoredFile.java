package org.boutline.server.recording;

import jakarta.persistence.Entity;
import org.boutline.server.Row;

/** Uploaded bytes. They never change, a study keeps them once, and they go with the last recording that comes of them. */
@Entity
public class StoredFile extends Row {
    long studyId;
    public long blobId;

    /** Empty until a worker has seen the bytes. */
    public String sha256 = "";

    static StoredFile add(long studyId, long blobId, String sha256) {
        StoredFile file = new StoredFile();
        file.studyId = studyId;
        file.blobId = blobId;
        file.sha256 = sha256;
        file.persist();
        return file;
    }
}
