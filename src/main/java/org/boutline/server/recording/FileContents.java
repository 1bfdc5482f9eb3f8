package org.boutline.server.recording;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.boutline.server.Refusal;
import org.boutline.server.blob.Blobs;
import org.boutline.server.store.Checksum;

/**
 * Known files, and the test for the same bytes. A file that no worker has seen has no SHA-256 yet. Where the store cannot
 * give its bytes, its size and checksum decide, so that no withdrawal waits for the store.
 */
final class FileContents {
    private final Blobs blobs;
    private final Map<Long, Known> known = new HashMap<>();
    private final Map<Long, Checksum> checksums = new HashMap<>();
    private boolean storeIsDown;

    private record Known(long blobId, long size, Optional<String> sha256) {}

    FileContents(Blobs blobs) {
        this.blobs = blobs;
    }

    /** One that is unconfirmed stays known when it is deleted. */
    void add(Recording recording) {
        StoredFile file = recording.file;
        if (file != null) {
            known.computeIfAbsent(file.blobId, blob -> new Known(blob, blobs.size(blob), hash(blob, file.sha256)));
            if (recording.subjectId == null) {
                checksum(file.blobId);
            }
        }
    }

    boolean include(Recording recording) {
        StoredFile file = recording.file;
        return file != null && include(file.blobId, file.sha256);
    }

    /** @param sha256 empty if it is not known */
    boolean include(long blobId, String sha256) {
        return known.containsKey(blobId) || known.values().stream().anyMatch(file -> isSame(file, blobId, sha256));
    }

    private boolean isSame(Known file, long blobId, String sha256) {
        if (file.sha256.isPresent() && !sha256.isEmpty()) {
            return file.sha256.get().equals(sha256);
        }
        return file.size == blobs.size(blobId)
                && checksum(file.blobId).equals(checksum(blobId))
                && file.sha256
                        .flatMap(own -> hash(blobId, sha256).map(own::equals))
                        .orElse(true);
    }

    private Checksum checksum(long blobId) {
        return checksums.computeIfAbsent(blobId, blobs::checksum);
    }

    private Optional<String> hash(long blobId, String sha256) {
        if (!sha256.isEmpty()) {
            return Optional.of(sha256);
        }
        try {
            return storeIsDown ? Optional.empty() : Optional.of(blobs.sha256(blobId));
        } catch (Refusal failure) {
            storeIsDown = failure.reason() == Refusal.Reason.UNAVAILABLE;
            return Optional.empty();
        }
    }
}
