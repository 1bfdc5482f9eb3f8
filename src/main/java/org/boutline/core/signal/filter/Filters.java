package org.boutline.core.signal.filter;

import uk.me.berndporr.iirj.Butterworth;

/**
 * Second-order Butterworth filters, run forwards and then backwards so that nothing is shifted in time. The two passes
 * square the gain, so a cut-off frequency passes at half its amplitude. Cut-offs are capped below the Nyquist frequency.
 */
public final class Filters {
    private static final int ORDER = 2;
    private static final double HIGHEST_SHARE_OF_RATE = 0.45;

    private Filters() {}

    /** The mean of each sample and its two neighbours. The ends are kept as they are. */
    public static float[] movingAverage3(float[] values) {
        float[] smooth = values.clone();
        for (int i = 1; i < values.length - 1; i++) {
            smooth[i] = (values[i - 1] + values[i] + values[i + 1]) / 3;
        }
        return smooth;
    }

    public static float[] lowPass(float[] values, double rateHz, double cutoffHz) {
        Butterworth filter = new Butterworth();
        filter.lowPass(ORDER, rateHz, Math.min(cutoffHz, HIGHEST_SHARE_OF_RATE * rateHz));
        int settling = (int) Math.clamp(rateHz / cutoffHz / 2, 1, Math.max(1, values.length));
        return reversePass(filter, reversePass(filter, values, settling), settling);
    }

    /** What is left between the two cut-offs. */
    public static float[] bandPass(float[] values, double rateHz, double lowHz, double highHz) {
        float[] band = lowPass(values, rateHz, highHz);
        // Run both ways, a Butterworth low-pass and high-pass add up to exactly one.
        float[] slow = lowPass(band, rateHz, lowHz);
        for (int i = 0; i < band.length; i++) {
            band[i] -= slow[i];
        }
        return band;
    }

    /** Filters as if the signal had long been at its opening level, so that gravity does not ring. Reverses the order. */
    private static float[] reversePass(Butterworth filter, float[] values, int settling) {
        double level = 0;
        for (int i = 0; i < Math.min(settling, values.length); i++) {
            level += (double) values[i] / settling;
        }
        filter.reset();
        float[] reversed = new float[values.length];
        for (int i = 0; i < values.length; i++) {
            reversed[values.length - 1 - i] = (float) (level + filter.filter(values[i] - level));
        }
        return reversed;
    }
}
