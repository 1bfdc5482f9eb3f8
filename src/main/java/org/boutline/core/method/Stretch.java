package org.boutline.core.method;

import java.util.List;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Unbroken time on an even grid of samples that starts with it. */
public record Stretch(Interval span, double rateHz) {
    /** The parts of the spans that have signal. Spans that touch stay apart. */
    public static List<Interval> within(List<Interval> spans, List<Interval> coverage) {
        return spans.stream()
                .flatMap(span -> Intervals.intersect(List.of(span), coverage).stream())
                .toList();
    }

    public long sampleCount() {
        // The slack keeps rounding from adding a sample at the very end, which is outside.
        return (long) Math.ceil(span.seconds() * rateHz - 1e-3);
    }

    public long timeUs(long sample) {
        return span.startUs() + Micros.ofSeconds((double) sample / rateHz);
    }

    public long nearestSample(long atUs) {
        return Math.round(Micros.toSeconds(atUs - span.startUs()) * rateHz);
    }

    /** Samples by channel, all finite. A much faster signal is averaged down, so that it does not alias. */
    public float[][] read(Signal signal, long firstSample, int count) {
        int factor = (int) Math.max(1, Math.round(signal.rateHz() / rateHz));
        float[][] fine = signal.resample(timeUs(firstSample), rateHz * factor, count * factor);
        float[][] channels = new float[fine.length][count];
        for (int channel = 0; channel < fine.length; channel++) {
            float[] values = fine[channel];
            float last = firstFinite(values);
            for (int i = 0; i < count; i++) {
                float sum = 0;
                for (int j = i * factor; j < (i + 1) * factor; j++) {
                    last = Float.isFinite(values[j]) ? values[j] : last;
                    sum += last;
                }
                channels[channel][i] = sum / factor;
            }
        }
        return channels;
    }

    private static float firstFinite(float[] values) {
        for (float value : values) {
            if (Float.isFinite(value)) {
                return value;
            }
        }
        return 0;
    }
}
