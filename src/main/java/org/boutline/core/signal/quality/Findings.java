package org.boutline.core.signal.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.boutline.core.signal.quality.Quality.Finding;
import org.boutline.core.signal.quality.Quality.Topic;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;

/** Says in words which figures of a recording are out of the ordinary. */
final class Findings {
    private static final double MOST_CLIPPED = 0.001;
    private static final double MOST_RATE_ERROR = 0.05;
    private static final double MOST_GAP_SHARE = 0.01;
    private static final double MOST_NON_WEAR_SHARE = 0.5;
    private static final double MOST_ERROR_MG = 50;

    private Findings() {}

    static List<Finding> of(
            QualityCheck.Facts facts,
            double medianG,
            List<Interval> nonWear,
            List<Interval> gaps,
            double clippedShare,
            CalibrationFit fit) {
        List<Finding> findings = new ArrayList<>();
        double coveredUs = (double) Math.max(1, Intervals.totalUs(facts.coverage()));
        boolean plausible = medianG >= 0.7 && medianG <= 2;
        if (!plausible) {
            findings.add(new Finding(
                    Topic.UNITS,
                    String.format(
                                    Locale.ROOT,
                                    "The typical magnitude is %.2f g, where gravity alone gives 1 g. ",
                                    medianG)
                            + unitAdvice(medianG)));
        }
        double unworn = Intervals.totalUs(nonWear) / coveredUs;
        if (unworn > MOST_NON_WEAR_SHARE) {
            findings.add(new Finding(
                    Topic.NON_WEAR,
                    "The device seems unworn for " + percent(unworn) + " of the time, which training leaves out."));
        }
        double missing = Intervals.totalUs(gaps) / (coveredUs + Intervals.totalUs(gaps));
        if (missing > MOST_GAP_SHARE) {
            findings.add(new Finding(
                    Topic.GAPS, percent(missing) + " of the time between the first and last sample has no data."));
        }
        if (plausible && clippedShare > MOST_CLIPPED) {
            findings.add(new Finding(
                    Topic.CLIPPING,
                    percent(clippedShare) + " of the samples are at the end of the sensor's range. "
                            + "Set the device to a wider range, if it has one."));
        }
        if (Math.abs(facts.measuredRateHz() / facts.rateHz() - 1) > MOST_RATE_ERROR) {
            findings.add(new Finding(
                    Topic.RATE,
                    String.format(
                            Locale.ROOT,
                            "The device sampled at %.1f Hz, not %.1f Hz. The samples' real times are used.",
                            facts.measuredRateHz(),
                            facts.rateHz())));
        }
        Double errorMg = fit.errorBeforeMg();
        if (plausible
                && fit.outcome() != CalibrationFit.Outcome.CALIBRATED
                && errorMg != null
                && errorMg > MOST_ERROR_MG) {
            findings.add(new Finding(
                    Topic.CALIBRATION,
                    "At rest the device is " + Math.round(errorMg) + " mg off gravity, and could not be calibrated. "
                            + "Next time, let it record half a minute on each of its six sides."));
        }
        return List.copyOf(findings);
    }

    private static String unitAdvice(double medianG) {
        if (medianG > 7 && medianG < 20) {
            return "The values are probably in m/s2: set the recording's units.";
        }
        if (medianG > 2) {
            return "The values may be in mg or in device counts: set the units, or export them in g.";
        }
        return "Either the units are wrong, or gravity was removed: export the acceleration with gravity.";
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
