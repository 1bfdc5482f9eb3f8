package org.boutline.core.format;

import java.util.List;
import java.util.stream.Stream;
import org.boutline.core.signal.SignalKind;

/**
 * What a file is, judged from its start.
 *
 * @param kinds what it holds, the main kind first; none if the columns must be mapped first
 * @param gyroscopeBeside whether its main kind has a gyroscope beside it, which {@link GyroscopeReading} reads. That
 *     one is not among the kinds unless the hints ask for it.
 */
public record Detection(String format, List<SignalKind> kinds, boolean gyroscopeBeside) {
    static final Detection UNMAPPED_TABLE = new Detection("unmapped-table", List.of());

    public Detection(String format, List<SignalKind> kinds) {
        this(format, kinds, false);
    }

    /** Whether this is a table that can be read only with a {@link ColumnMapping}. */
    public boolean needsMapping() {
        return kinds.isEmpty();
    }

    /** Whether such files belong together, so that a zip of them must be read whole. */
    public boolean isExportOfSeveralFiles() {
        return Stream.of("phyphox", "empatica", "sensor-logger", "unisens").anyMatch(format::startsWith);
    }

    /** The main kind, of a file that needs no mapping. */
    public SignalKind kind() {
        return kinds.getFirst();
    }
}
