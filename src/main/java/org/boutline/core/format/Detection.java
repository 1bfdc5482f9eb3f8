package org.boutline.core.format;

import java.util.List;
import org.boutline.core.signal.SignalKind;

/**
 * What a file is, judged from its start.
 *
 * @param kinds what it holds, the main kind first; none if the columns must be mapped first
 */
public record Detection(String format, List<SignalKind> kinds) {
    static final Detection UNMAPPED_TABLE = new Detection("unmapped-table", List.of());

    /** Whether this is a table that can be read only with a {@link ColumnMapping}. */
    public boolean needsMapping() {
        return kinds.isEmpty();
    }

    /** Whether such files belong together, so that a zip of them must be read whole. */
    public boolean isExportOfSeveralFiles() {
        return format.startsWith("phyphox") || format.startsWith("empatica");
    }

    /** The main kind, of a file that needs no mapping. */
    public SignalKind kind() {
        return kinds.getFirst();
    }
}
