package org.boutline.core.method.window;

import java.util.Arrays;
import org.boutline.core.method.learn.Vectors;
import org.jtransforms.fft.FloatFFT_1D;

/** The power spectrum of windows of one length, under a Hann taper and without their mean. For one thread. */
public final class Spectrum {
    private final FloatFFT_1D transform;
    private final float[] taper;
    private final float[] buffer;
    private final float[] power;
    private final double binHz;
    private double total;

    public Spectrum(int length, double rateHz) {
        int size = Math.max(4, Integer.highestOneBit(2 * length - 1));
        transform = new FloatFFT_1D(size);
        taper = Vectors.of(length, i -> (1 - Math.cos(2 * Math.PI * (i + 0.5) / length)) / length);
        buffer = new float[size];
        power = new float[size / 2];
        binHz = rateHz / size;
    }

    /** Makes this the spectrum of the window that starts at {@code from}. */
    public Spectrum load(float[] values, int from) {
        float mean = 0;
        for (int i = 0; i < taper.length; i++) {
            mean += values[from + i];
        }
        mean /= taper.length;
        for (int i = 0; i < taper.length; i++) {
            buffer[i] = (values[from + i] - mean) * taper[i];
        }
        Arrays.fill(buffer, taper.length, buffer.length, 0);
        transform.realForward(buffer);
        total = 0;
        for (int bin = 1; bin < power.length; bin++) {
            power[bin] = buffer[2 * bin] * buffer[2 * bin] + buffer[2 * bin + 1] * buffer[2 * bin + 1];
            total += power[bin];
        }
        return this;
    }

    public double power(double fromHz, double toHz) {
        double sum = 0;
        int end = (int) Math.min(power.length, Math.ceil(toHz / binHz));
        for (int bin = (int) Math.ceil(fromHz / binHz); bin < end; bin++) {
            sum += power[bin];
        }
        return sum;
    }

    /** The frequency of the strongest peak, interpolated between bins. */
    public double peakHz() {
        int peak = Vectors.argMax(power);
        if (peak == 0 || peak == power.length - 1) {
            return peak * binHz;
        }
        return (peak + (power[peak + 1] - power[peak - 1]) / (double) (power[peak - 1] + power[peak] + power[peak + 1]))
                * binHz;
    }

    /** The share of the power that is in the strongest bin. */
    public double peakShare() {
        return total > 0 ? power[Vectors.argMax(power)] / total : 0;
    }

    public double centroidHz() {
        double sum = 0;
        for (int bin = 1; bin < power.length; bin++) {
            sum += bin * (double) power[bin];
        }
        return total > 0 ? binHz * sum / total : 0;
    }

    /** Shannon's entropy of the spectrum, from 0 for a pure tone to 1 for white noise. */
    public double entropy() {
        double sum = 0;
        for (float part : power) {
            sum -= part > 0 ? part / total * Math.log(part / total) : 0;
        }
        return sum / Math.log(power.length);
    }

    /** Rényi's entropy of order 2, on the same scale: much the same measure for one logarithm. */
    public double collisionEntropy() {
        double squares = 0;
        for (float part : power) {
            squares += (double) part * part;
        }
        return squares > 0 ? -Math.log(squares / (total * total)) / Math.log(power.length) : 0;
    }
}
