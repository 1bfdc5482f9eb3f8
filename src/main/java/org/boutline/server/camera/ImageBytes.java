package org.boutline.server.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;
import org.boutline.server.blob.Blobs;
import org.jspecify.annotations.Nullable;

/** How an image's renditions lie in its one blob: the thumbnail, the reduced copy if there is one, and the original. */
record ImageBytes(Sql sql, Blobs blobs) {
    /** Each with its place in the blob, and its column in a row that {@link EarlierImages} has yet to come to. */
    enum Rendition {
        THUMBNAIL("0, thumbnail_bytes, thumbnail"),
        SHOWN("thumbnail_bytes, coalesce(nullif(reduced_bytes, 0), original_bytes), coalesce(reduced, original)"),
        ORIGINAL("thumbnail_bytes + reduced_bytes, original_bytes, original");

        private final String columns;

        Rendition(String columns) {
            this.columns = columns;
        }
    }

    record Photograph(long deviceUs, String name, Renditions copies) {}

    /** Empty if the image has been deleted. */
    Optional<byte[]> read(long imageId, Rendition rendition) {
        Optional<Supplier<byte[]>> source = sql.first(
                "select blob_id, " + rendition.columns + " from image where id = ?",
                row -> {
                    long blobId = row.getLong(1);
                    int from = row.getInt(2);
                    int length = row.getInt(3);
                    byte[] inRow = row.getBytes(4);
                    return () -> inRow != null ? inRow : blobs.bytes(blobId, from, length);
                },
                imageId);
        try {
            return source.map(Supplier::get);
        } catch (Refusal failure) {
            if (failure.reason() == Refusal.Reason.NOT_FOUND) {
                return Optional.empty();
            }
            throw failure;
        }
    }

    void add(long studyId, long recordingId, List<Photograph> photographs) {
        List<Long> blobIds =
                store(studyId, photographs.stream().map(Photograph::copies).toList());
        sql.batch(
                "insert into image (blob_id, thumbnail_bytes, reduced_bytes, original_bytes, recording_id, device_us, name)"
                        + " values (?, ?, ?, ?, ?, ?, ?)",
                IntStream.range(0, photographs.size())
                        .mapToObj(i -> {
                            Photograph each = photographs.get(i);
                            return row(blobIds.get(i), each.copies(), recordingId, each.deviceUs(), each.name());
                        })
                        .toList());
    }

    /** Gives blobs to images whose rows hold their bytes, and empties those rows. */
    void convert(long studyId, List<Long> imageIds, List<Renditions> copies) {
        List<Long> blobIds = store(studyId, copies);
        sql.batch(
                "update image set blob_id = ?, thumbnail_bytes = ?, reduced_bytes = ?, original_bytes = ?,"
                        + " thumbnail = null, reduced = null, original = null where id = ?",
                IntStream.range(0, copies.size())
                        .mapToObj(i -> row(blobIds.get(i), copies.get(i), imageIds.get(i)))
                        .toList());
    }

    private List<Long> store(long studyId, List<Renditions> copies) {
        return blobs.storeAll(studyId, copies.stream().map(ImageBytes::sections).toList());
    }

    private static List<byte[]> sections(Renditions copies) {
        return List.of(
                copies.thumbnail(), Objects.requireNonNullElse(copies.reduced(), new byte[0]), copies.original());
    }

    private static @Nullable Object[] row(long blobId, Renditions copies, Object... rest) {
        List<Object> values = new ArrayList<>(List.of(blobId));
        sections(copies).forEach(section -> values.add(section.length));
        values.addAll(List.of(rest));
        return values.toArray();
    }
}
