package org.boutline.server.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.boutline.server.Sql;

/**
 * A whole blob's size and CRC-32C, worked out from those of its parts. It needs only the database, and does not depend on
 * where the parts were cut.
 */
public record Checksum(long size, int crc32c) {
    /** Castagnoli's polynomial. Here, as in the checksum itself, the highest bit stands for the lowest power. */
    private static final int POLYNOMIAL = 0x82F63B78;

    private static final int X_TO_THE_8TH = 1 << 23;

    public static Checksum of(Sql sql, long blobId) {
        Checksum whole = new Checksum(0, 0);
        PartBatches batches = new PartBatches(sql, "blob_id = " + blobId + " and crc32c is null");
        Map<Long, Integer> unrecorded = new HashMap<>();
        for (List<PartRow> rows = batches.next(); !rows.isEmpty(); rows = batches.next()) {
            rows.forEach(row -> unrecorded.put(
                    row.position(), new Part(blobId, row.position(), Objects.requireNonNull(row.data())).crc32c()));
        }
        for (Checksum part : sql.list(
                "select " + PartRow.SIZE + ", crc32c, position from blob_part where blob_id = ? order by position",
                row -> new Checksum(row.getLong(1), unrecorded.getOrDefault(row.getLong(3), row.getInt(2))),
                blobId)) {
            whole = whole.followedBy(part);
        }
        return whole;
    }

    /** Each byte that follows multiplies a checksum by x to the eighth. */
    private Checksum followedBy(Checksum next) {
        int shifted = crc32c;
        int factor = X_TO_THE_8TH;
        for (long bytes = next.size; bytes > 0; bytes >>= 1) {
            if ((bytes & 1) != 0) {
                shifted = times(shifted, factor);
            }
            factor = times(factor, factor);
        }
        return new Checksum(size + next.size, shifted ^ next.crc32c);
    }

    private static int times(int one, int other) {
        int product = 0;
        int term = other;
        for (int rest = one; rest != 0; rest <<= 1) {
            if (rest < 0) {
                product ^= term;
            }
            term = (term >>> 1) ^ ((term & 1) == 0 ? 0 : POLYNOMIAL);
        }
        return product;
    }
}
