package org.boutline.core.agreement;

import org.jspecify.annotations.Nullable;

/**
 * A statistic, or the reason why it has no value.
 *
 * @param low with {@code high}, a 95% interval; null where there is too little data for one
 * @param undefined why there is no value; null if there is one
 */
public record Figure(
        @Nullable Double value,
        @Nullable Double low,
        @Nullable Double high,
        @Nullable String undefined) {
    static final Figure NO_OVERLAP = undefined("No time was labelled by two annotators.");
    static final Figure ONE_CATEGORY = undefined("Only one label was used, so chance alone explains the agreement.");

    static Figure of(double value) {
        return new Figure(value, null, null, null);
    }

    static Figure undefined(String reason) {
        return new Figure(null, null, null, reason);
    }

    /** The share of the possible agreement beyond chance that was reached. */
    static Figure beyondChance(double observed, double expected) {
        return expected > 1 - 1e-12 ? ONE_CATEGORY : of((observed - expected) / (1 - expected));
    }
}
