package org.boutline.server.imports;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One label of a scheme's file.
 *
 * @param layer empty if the file does not say
 * @param multiple whether its layer allows several labels at once; null if the file does not say
 * @param values those of {@link LabelValues} that the file gives
 */
record SchemeRow(
        long row, String name, String layer, @Nullable Boolean multiple, Map<String, String> values) {}
