package org.boutline.core.folder;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * @param row in its table; 0 for a subject that only other tables name
 * @param extra the other columns, by their names in the header
 */
public record SubjectRow(
        long row,
        String code,
        @Nullable Double age,
        @Nullable String sex,
        @Nullable Double heightCm,
        @Nullable Double weightKg,
        @Nullable String handedness,
        Map<String, String> extra) {}
