package org.boutline.core.export;

import java.util.List;
import java.util.function.Supplier;

/**
 * How a table is written into its zip.
 *
 * @param deidentified whether only the columns of the {@link AllowList} are written
 * @param notes asked for after the last row, so that they can tell of what was found on the way
 */
public record Packing(TableFormat format, boolean deidentified, Supplier<List<String>> notes) {
    static Packing plain(TableFormat format) {
        return new Packing(format, false, List::of);
    }
}
