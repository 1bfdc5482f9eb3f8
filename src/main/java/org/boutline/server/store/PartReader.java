package org.boutline.server.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.boutline.server.Refusal;
import org.boutline.server.Sql;

/** Gets parts from wherever their rows say that they lie, and gives out none that fails its checksum. */
public final class PartReader {
    private final Sql sql;
    private final Stores stores;

    public PartReader(Sql sql, Stores stores) {
        this.sql = sql;
        this.stores = stores;
    }

    /** The part that holds the position, and a few more that follow without a gap and start before {@code end}. */
    public List<Part> from(long blobId, long position, long end) {
        List<Part> parts =
                load(PartRow.where(sql, """
                blob_id = ? and position < ? and position >= (
                  select position from blob_part where blob_id = ? and position <= ? order by position desc limit 1)
                order by position limit\s""" + Part.BATCH_BYTES / Part.MOST_BYTES, blobId, end, blobId, position));
        if (parts.isEmpty() || parts.getFirst().end() <= position) {
            throw lacking(blobId, position);
        }
        for (int i = 1; i < parts.size(); i++) {
            if (parts.get(i).position() != parts.get(i - 1).end()) {
                throw lacking(blobId, parts.get(i - 1).end());
            }
        }
        return parts;
    }

    List<Part> load(List<PartRow> rows) {
        if (rows.stream().allMatch(row -> row.data() != null)) {
            return rows.stream().map(PartReader::inline).toList();
        }
        Map<Integer, Store> used = new HashMap<>();
        for (StoreRow store : StoreRow.all(sql)) {
            if (rows.stream().anyMatch(row -> row.storeId() == store.id())) {
                used.put(store.id(), stores.use(store));
            }
        }
        List<Optional<Part>> fetched = Together.map(
                rows,
                row -> row.data() != null
                        ? Optional.of(inline(row))
                        : Objects.requireNonNull(used.get(row.storeId()))
                                .get(Objects.requireNonNull(row.object()))
                                .map(bytes -> new Part(row.blobId(), row.position(), bytes)));
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            PartRow row = rows.get(i);
            Optional<Part> part = fetched.get(i);
            parts.add(part.filter(row::matches)
                    .orElseGet(
                            () -> afterMiss(row, Objects.requireNonNull(used.get(row.storeId())), part.isPresent())));
        }
        return parts;
    }

    private static Part inline(PartRow row) {
        Part part = new Part(row.blobId(), row.position(), Objects.requireNonNull(row.data()));
        if (!row.matches(part)) {
            throw damaged(row.blobId(), "its bytes from " + row.position() + " have changed in the database");
        }
        return part;
    }

    /** The part may have been erased or moved since its row was read. */
    private Part afterMiss(PartRow row, Store store, boolean exists) {
        UUID object = Objects.requireNonNull(row.object());
        List<PartRow> now = PartRow.where(sql, "blob_id = ? and position = ?", row.blobId(), row.position());
        if (now.isEmpty()) {
            throw Refusal.notFound();
        }
        if (!object.equals(now.getFirst().object())) {
            return load(now).getFirst();
        }
        store.requirePresent();
        throw damaged(row.blobId(), store.place(object) + (exists ? " has changed" : " is missing"));
    }

    private RuntimeException lacking(long blobId, long position) {
        long size = sql.first("select size from blob where id = ?", row -> row.getLong(1), blobId)
                .orElseThrow(Refusal::notFound);
        return position >= size
                ? new IndexOutOfBoundsException("Blob " + blobId + " has " + size + " bytes, so none at " + position)
                : damaged(blobId, "the database has no record of its bytes from " + position);
    }

    private static Refusal damaged(long blobId, String how) {
        return new Refusal(
                Refusal.Reason.DAMAGED,
                "Stored file " + blobId + " is damaged, and was not used: " + how
                        + ". The administrator can put that back from a copy of the store, or restore a backup.");
    }
}
