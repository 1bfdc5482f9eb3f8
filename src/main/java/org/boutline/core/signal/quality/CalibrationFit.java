package org.boutline.core.signal.quality;

import org.boutline.core.signal.store.Calibration;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of autocalibration. Errors are the mean distance from 1 g at rest, and are null if there was no rest.
 *
 * @param applied the identity unless the outcome is {@link Outcome#CALIBRATED}
 * @param errorAfterMg null unless a fit was tried
 */
public record CalibrationFit(
        Outcome outcome,
        Calibration applied,
        int stillWindows,
        @Nullable Double errorBeforeMg,
        @Nullable Double errorAfterMg) {

    public enum Outcome {
        CALIBRATED("Calibrated against gravity"),
        TOO_FEW_ORIENTATIONS("Not calibrated: the device did not rest in enough orientations"),
        NO_GOOD_FIT("Not calibrated: no fit brought the error under 10 mg");

        private final String description;

        Outcome(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }
}
