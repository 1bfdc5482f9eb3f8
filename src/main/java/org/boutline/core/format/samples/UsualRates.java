package org.boutline.core.format.samples;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** The rates that devices are set to. */
public final class UsualRates {
    private static final double[] RATES_HZ = {
        1, 2, 4, 5, 10, 12.5, 13, 16, 20, 25, 26, 30, 32, 40, 50, 51.2, 52, 60, 64, 70, 75, 80, 85.7, 90, 100, 102.4,
        104, 120, 125, 128, 200, 204.8, 208, 250, 256, 400, 416, 500, 512, 800, 1000, 1024, 1600, 3200
    };

    private static final double STEADY_ERROR = 0.01;
    private static final double EXACT = 0.001;
    private static final double UNSTEADY_ERROR = 0.03;

    private UsualRates() {}

    /**
     * The usual rate that a measured one stands for, or else itself to four digits.
     *
     * @param steady whether the steps are even, so that what was measured is what was meant
     */
    public static double nominal(double measuredHz, boolean steady) {
        if (steady
                && nearest(measuredHz, EXACT).isEmpty()
                && Math.abs(measuredHz / Math.rint(measuredHz) - 1) < EXACT / 2) {
            return Math.rint(measuredHz);
        }
        return nearest(measuredHz, steady ? STEADY_ERROR : UNSTEADY_ERROR)
                .orElseGet(() -> BigDecimal.valueOf(measuredHz)
                        .round(new MathContext(steady ? 4 : 3))
                        .doubleValue());
    }

    public static boolean isUsual(double measuredHz) {
        return nearest(measuredHz, EXACT).isPresent();
    }

    private static Optional<Double> nearest(double measuredHz, double error) {
        return Arrays.stream(RATES_HZ)
                .boxed()
                .filter(usual -> Math.abs(measuredHz / usual - 1) < error)
                .min(Comparator.comparingDouble(usual -> Math.abs(measuredHz - usual)));
    }
}
