package org.boutline.core.summary;

import org.boutline.core.method.lifelog.LifeLog;
import org.jspecify.annotations.Nullable;

/**
 * What the life log needs to know of a subject.
 *
 * @param sex as the study recorded it; empty if unknown
 */
public record Body(
        @Nullable Double age,
        String sex,
        @Nullable Double heightCm,
        @Nullable Double weightKg) {
    LifeLog.Body walker() {
        Boolean female = switch (Sex.of(sex)) {
            case FEMALE -> Boolean.TRUE;
            case MALE -> Boolean.FALSE;
            case OTHER -> null;
        };
        return new LifeLog.Body(age, female, positive(heightCm), positive(weightKg));
    }

    /** Spreadsheets often hold 0 or -1 for a measurement that was not taken. */
    private static @Nullable Double positive(@Nullable Double value) {
        return value != null && value > 0 ? value : null;
    }
}
