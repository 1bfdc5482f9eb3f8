package org.boutline.core.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Intervals;
import org.boutline.core.time.Micros;

/** Simulated acceleration that is computed as it is read, so that it can be weeks long. */
public record SimulatedSignal(double rateHz, List<Interval> coverage, Source source) implements Signal {
    @FunctionalInterface
    public interface Source {
        void sample(long atUs, float[] xyz);
    }

    @Override
    public SignalKind kind() {
        return SignalKind.ACCELERATION;
    }

    @Override
    public void read(Interval span, SampleSink sink) {
        for (Interval part : Intervals.intersect(coverage, List.of(span))) {
            Stretch stretch = new Stretch(part, rateHz);
            int count = Math.toIntExact(stretch.sampleCount());
            sink.accept(new Samples(
                    LongStream.range(0, count).map(stretch::timeUs).toArray(),
                    resample(part.startUs(), rateHz, count),
                    count));
        }
    }

    @Override
    public float[][] resample(long startUs, double gridRateHz, int count) {
        float[][] axes = new float[3][count];
        float[] xyz = new float[3];
        int stretch = 0;
        for (int i = 0; i < count; i++) {
            long atUs = startUs + Micros.ofSeconds(i / gridRateHz);
            while (stretch < coverage.size() - 1 && coverage.get(stretch).endUs() <= atUs) {
                stretch++;
            }
            if (coverage.get(stretch).contains(atUs)) {
                source.sample(atUs, xyz);
            } else {
                Arrays.fill(xyz, Float.NaN);
            }
            for (int axis = 0; axis < 3; axis++) {
                axes[axis][i] = xyz[axis];
            }
        }
        return axes;
    }
}
