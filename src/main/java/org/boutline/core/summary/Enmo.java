package org.boutline.core.summary;

import java.util.stream.IntStream;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;

/** The Euclidean norm minus one g, with negative values set to zero: the usual measure of how much a sensor moves. */
public final class Enmo {
    private Enmo() {}

    /** The mean in mg of each of {@code count} consecutive epochs, or NaN where an epoch has no sample. */
    public static double[] meansMg(Signal acceleration, long startUs, long epochUs, int count) {
        double[] sumsG = new double[count];
        long[] samples = new long[count];
        acceleration.read(new Interval(startUs, startUs + epochUs * count), batch -> {
            float[][] axes = batch.channels();
            for (int from = 0; from < batch.count(); ) {
                int epoch = (int) ((batch.timesUs()[from] - startUs) / epochUs);
                int to = SampleTimes.indexAt(batch, startUs + (epoch + 1) * epochUs);
                double sumG = 0;
                for (int i = from; i < to; i++) {
                    double x = axes[0][i];
                    double y = axes[1][i];
                    double z = axes[2][i];
                    sumG += Math.max(0, Math.sqrt(x * x + y * y + z * z) - 1);
                }
                sumsG[epoch] += sumG;
                samples[epoch] += to - from;
                from = to;
            }
        });
        return IntStream.range(0, count)
                .mapToDouble(i -> samples[i] == 0 ? Double.NaN : 1000 * sumsG[i] / samples[i])
                .toArray();
    }
}
