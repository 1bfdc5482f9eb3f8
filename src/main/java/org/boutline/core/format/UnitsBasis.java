package org.boutline.core.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.boutline.core.format.samples.GravityGauge;

/** Where the scale of some acceleration came from, which decides what follows if gravity does not bear it out. */
public enum UnitsBasis {
    /** The calibration in a device's own download. If gravity disagrees the sensor is at fault, and no answer helps. */
    DEVICE,
    /** A header, a format or the user. */
    STATED,
    /** The file's first values. */
    GUESSED,
    /** Nothing: the values were only taken to be in some units so that they can be described. */
    NONE;

    private static final String CURE = " Choose the units under Describe the table, write them under units in"
            + " recordings.csv, or export acceleration with gravity, in g.";

    /** Warns, or asks, unless gravity has its size in all the samples, which are in g. */
    void check(GravityGauge gauge, SignalOutput out) {
        GravityGauge.Verdict verdict = gauge.verdict(1);
        String size = "Gravity measures "
                + new BigDecimal(gauge.size()).round(new MathContext(3)).toPlainString()
                + " g in these values, where it should be 1 g.";
        String finding = switch (verdict) {
            case FITS -> "Gravity does not prove that they are right.";
            case OFF ->
                size
                        + (gauge.rests() || gauge.size() < 1
                                ? " Check the units and the device's calibration."
                                : " The device is never still, and vigorous movement can do that. If there was none, check the units.");
            case ABSENT ->
                "The values are acceleration without gravity, or another sensor's, so posture cannot be told"
                        + " from them and their units cannot be checked. Export the total acceleration, with gravity.";
            case CONTRADICTED -> size + " " + likelyCause(gauge.size());
        };
        boolean unproven = this == NONE
                || (this == GUESSED && verdict != GravityGauge.Verdict.FITS && verdict != GravityGauge.Verdict.OFF);
        if (unproven) {
            out.ask("The units are not stated, and cannot be told for sure. " + finding + fitting(gauge) + CURE);
        } else if (this == STATED && verdict == GravityGauge.Verdict.CONTRADICTED) {
            out.ask("The stated units cannot be right. " + finding + CURE);
        } else if (verdict != GravityGauge.Verdict.FITS) {
            out.warn(finding);
        }
    }

    /** Few people know their device's counts, and the list to choose from is long. */
    private String fitting(GravityGauge gauge) {
        List<String> ids = Arrays.stream(Units.values())
                .filter(units -> this == NONE && units.inG() < 0.1 && gauge.proves(units.inG()))
                .map(Units::id)
                .toList();
        return ids.isEmpty() ? "" : " Gravity would fit " + String.join(" or ", ids) + ".";
    }

    private static String likelyCause(double g) {
        if (g > 8 && g < 12) {
            return "They are probably in m/s2.";
        }
        if (g >= 12) {
            return "They may be in mg or device counts" + (g < 70 ? ", or a magnetometer's." : ".");
        }
        if (g > 0.2 && g <= 0.75) {
            return "They may be a magnetometer's, in gauss.";
        }
        if (g > 0.75 && g < 1.25) {
            return "In a part of the file it is far from that, so the units seem to change.";
        }
        return g < 0.2 ? "They may be in g, or lack gravity." : "They may be another sensor's.";
    }
}
