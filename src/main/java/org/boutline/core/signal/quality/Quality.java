package org.boutline.core.signal.quality;

import java.util.List;
import org.boutline.core.time.Interval;
import org.jspecify.annotations.Nullable;

/**
 * The findings on one recording of acceleration. Spans are on the device's clock, and values are calibrated.
 *
 * @param days each day that has data, in order
 * @param wearSeconds the coverage without non-wear
 * @param clippedShare of the samples, those at the end of the sensor's range
 * @param medianMagnitudeG before calibration; near 1 if the units are right
 * @param gravity null if the device was hardly worn
 * @param findings what the user should look at
 */
public record Quality(
        List<Day> days,
        double wearSeconds,
        List<Interval> nonWear,
        List<Interval> gaps,
        double clippedShare,
        double medianMagnitudeG,
        CalibrationFit calibration,
        @Nullable Gravity gravity,
        List<Finding> findings) {

    public Quality withDays(List<Day> others) {
        return new Quality(
                others, wearSeconds, nonWear, gaps, clippedShare, medianMagnitudeG, calibration, gravity, findings);
    }

    /**
     * One day of the device's clock, from midnight.
     *
     * @param enmoMg the mean of max(magnitude - 1 g, 0) in each of the 1440 minutes, or {@link #NO_DATA}
     */
    public record Day(long startDeviceUs, double wearSeconds, int[] enmoMg) {
        public static final int NO_DATA = -1;
    }

    /**
     * Something out of the ordinary.
     *
     * @param message what was found, and what to do
     */
    public record Finding(Topic topic, String message) {}

    public enum Topic {
        UNITS,
        NON_WEAR,
        GAPS,
        CLIPPING,
        RATE,
        CALIBRATION
    }
}
