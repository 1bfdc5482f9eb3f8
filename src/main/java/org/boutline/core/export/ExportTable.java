package org.boutline.core.export;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table that is written row by row, so that it need never be in memory. */
interface ExportTable {
    /** The name of its file, without the extension. */
    String name();

    List<Field> fields();

    void writeRows(Rows rows);

    /** Takes rows whose cells have the fields' types. The sender may reuse the list as soon as the call returns. */
    @FunctionalInterface
    interface Rows {
        void add(List<@Nullable Object> cells);
    }
}
