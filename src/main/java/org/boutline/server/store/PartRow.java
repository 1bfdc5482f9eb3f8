package org.boutline.server.store;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.boutline.server.Sql;
import org.jspecify.annotations.Nullable;

/**
 * A part as the database knows it: with its bytes, or with the object that holds them.
 *
 * @param crc32c null for a part that release 0.1.0 stored
 */
record PartRow(
        long blobId,
        long position,
        @Nullable Integer crc32c,
        byte @Nullable [] data,
        int storeId,
        @Nullable UUID object) {
    /** Known without fetching the bytes. */
    static final String SIZE = "coalesce(size, octet_length(data))";

    /** @param rest what follows {@code where} */
    static List<PartRow> where(Sql sql, String rest, Object... arguments) {
        return sql.list(
                "select blob_id, position, crc32c, data, store_id, object from blob_part where " + rest,
                PartRow::read,
                arguments);
    }

    private static PartRow read(ResultSet row) throws SQLException {
        return new PartRow(
                row.getLong(1),
                row.getLong(2),
                row.getObject(3, Integer.class),
                row.getBytes(4),
                row.getInt(5),
                row.getObject(6, UUID.class));
    }

    boolean matches(Part part) {
        return crc32c == null || crc32c == part.crc32c();
    }
}
