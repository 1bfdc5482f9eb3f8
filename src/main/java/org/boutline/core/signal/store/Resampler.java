package org.boutline.core.signal.store;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** Fills an even grid, by linear interpolation or, where the rate is lowered, through a windowed-sinc low-pass. */
final class Resampler {
    private static final int LOBES = 5;

    /** As a share of the grid's Nyquist frequency, leaving room for the filter's slope. */
    private static final double CUTOFF = 0.9;

    private static final int STEPS_PER_LOBE = 512;
    private static final float[] KERNEL = lanczos();
    private static final int SOURCE_SAMPLES_PER_PASS = 1 << 17;

    private final long startUs;
    private final double periodUs;
    private final int count;
    private final float[][] grid;

    Resampler(int channelCount, long startUs, double rateHz, int count) {
        this.startUs = startUs;
        this.periodUs = Micros.SECOND / rateHz;
        this.count = count;
        this.grid = new float[channelCount][count];
        for (float[] channel : grid) {
            Arrays.fill(channel, Float.NaN);
        }
    }

    Interval span() {
        return new Interval(startUs, timeUs(count));
    }

    float[][] grid() {
        return grid;
    }

    /** Fills the grid within one gapless stretch, from that stretch's samples alone. */
    void fill(StoredRecording recording, Interval stretch) {
        double sourcePerPoint = recording.rateHz() * periodUs / Micros.SECOND;
        boolean lowPass = recording.kind().isMotion() && sourcePerPoint > 1.1;
        long marginUs = 2 * SampleTimes.longestStepUs(recording.kind(), recording.rateHz()) + (lowPass ? reachUs() : 0);
        int pointsPerPass = (int) Math.clamp(SOURCE_SAMPLES_PER_PASS / sourcePerPoint, 1, 1 << 24);
        int end = indexAt(stretch.endUs());
        for (int from = indexAt(stretch.startUs()); from < end; from += pointsPerPass) {
            int to = Math.min(end, from + pointsPerPass);
            Interval needed = new Interval(timeUs(from) - marginUs, timeUs(to - 1) + marginUs).intersect(stretch);
            SampleCollector collector = new SampleCollector(grid.length);
            RecordingReader.read(recording, List.of(needed), collector);
            if (collector.samples().count() == 0) {
                // A stretch cut out of a longer one can lie wholly between two samples.
                Interval around = new Interval(needed.startUs() - marginUs, needed.endUs() + marginUs);
                RecordingReader.read(recording, List.of(around), collector);
            }
            Samples source = collector.samples();
            if (source.count() > 0) {
                interpolate(source, from, to);
                if (lowPass) {
                    filter(source, from, to, sourcePerPoint);
                }
            }
        }
    }

    private void interpolate(Samples source, int from, int to) {
        long[] timesUs = source.timesUs();
        int last = source.count() - 1;
        int before = 0;
        for (int i = from; i < to; i++) {
            long timeUs = timeUs(i);
            while (before < last && timesUs[before + 1] <= timeUs) {
                before++;
            }
            int after = before < last && timesUs[before] < timeUs ? before + 1 : before;
            float share = after == before ? 0 : (float) (timeUs - timesUs[before]) / (timesUs[after] - timesUs[before]);
            for (int c = 0; c < grid.length; c++) {
                float[] values = source.channels()[c];
                float value = values[before] + share * (values[after] - values[before]);
                grid[c][i] = Float.isNaN(value) ? values[share < 0.5f ? before : after] : value;
            }
        }
    }

    private void filter(Samples source, int from, int to, double sourcePerPoint) {
        long[] timesUs = source.timesUs();
        float[] x = source.channels()[0];
        float[] y = source.channels()[1];
        float[] z = source.channels()[2];
        long reachUs = reachUs();
        float stepsPerUs = (float) LOBES * STEPS_PER_LOBE / reachUs;
        int first = 0;
        for (int i = from; i < to; i++) {
            long timeUs = timeUs(i);
            while (first < source.count() && timesUs[first] <= timeUs - reachUs) {
                first++;
            }
            float total = 0;
            float sumX = 0;
            float sumY = 0;
            float sumZ = 0;
            for (int j = first; j < source.count() && timesUs[j] < timeUs + reachUs; j++) {
                float weight = KERNEL[(int) (Math.abs(timesUs[j] - timeUs) * stepsPerUs + 0.5f)];
                total += weight;
                sumX += weight * x[j];
                sumY += weight * y[j];
                sumZ += weight * z[j];
            }
            // Where samples are sparse the weights nearly cancel, and the interpolated value is the safer one.
            if (total > 0.4 * sourcePerPoint) {
                grid[0][i] = sumX / total;
                grid[1][i] = sumY / total;
                grid[2][i] = sumZ / total;
            }
        }
    }

    private long reachUs() {
        return Math.round(LOBES * periodUs / CUTOFF);
    }

    private long timeUs(int index) {
        return startUs + Math.round(index * periodUs);
    }

    /** The first point at or after the time. */
    private int indexAt(long timeUs) {
        int index = (int) Math.clamp(Math.floor((timeUs - startUs) / periodUs), 0, count);
        return index < count && timeUs(index) < timeUs ? index + 1 : index;
    }

    private static float[] lanczos() {
        float[] kernel = new float[LOBES * STEPS_PER_LOBE + 1];
        kernel[0] = 1;
        for (int i = 1; i < kernel.length; i++) {
            double angle = Math.PI * i / STEPS_PER_LOBE;
            kernel[i] = (float) (LOBES * Math.sin(angle) * Math.sin(angle / LOBES) / (angle * angle));
        }
        return kernel;
    }
}
