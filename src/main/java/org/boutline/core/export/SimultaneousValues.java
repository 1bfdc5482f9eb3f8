package org.boutline.core.export;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.Signal;
import org.boutline.core.time.Interval;

/** One signal's values at the times of another's samples: its own where the times match, and else interpolated. */
final class SimultaneousValues implements SampleSink {
    private final Samples wanted;
    private final List<Interval> coverage;
    private final float[][] values;
    private final float[] last;
    private long lastUs = Long.MIN_VALUE;
    private int next;

    private SimultaneousValues(Signal signal, Samples wanted) {
        this.wanted = wanted;
        this.coverage = signal.coverage();
        this.last = new float[signal.kind().channels().size()];
        this.values = new float[last.length][wanted.count()];
        for (float[] channel : values) {
            Arrays.fill(channel, Float.NaN);
        }
    }

    /** Indexed by channel, then like the samples. NaN in the signal's gaps, which are never bridged. */
    static float[][] of(Signal signal, Samples wanted) {
        SimultaneousValues found = new SimultaneousValues(signal, wanted);
        long marginUs = SampleTimes.longestStepUs(signal.kind(), signal.rateHz()) + 1;
        signal.read(
                new Interval(wanted.timesUs()[0] - marginUs, wanted.timesUs()[wanted.count() - 1] + marginUs), found);
        return found.values;
    }

    @Override
    public void accept(Samples batch) {
        for (int i = 0; i < batch.count(); i++) {
            long timeUs = batch.timesUs()[i];
            for (; next < wanted.count() && wanted.timesUs()[next] <= timeUs; next++) {
                long atUs = wanted.timesUs()[next];
                if (atUs == timeUs || isUnbrokenUntil(timeUs)) {
                    for (int c = 0; c < last.length; c++) {
                        float value = batch.channels()[c][i];
                        values[c][next] = atUs == timeUs
                                ? value
                                : last[c] + (value - last[c]) * (atUs - lastUs) / (timeUs - lastUs);
                    }
                }
            }
            lastUs = timeUs;
            for (int c = 0; c < last.length; c++) {
                last[c] = batch.channels()[c][i];
            }
        }
    }

    private boolean isUnbrokenUntil(long timeUs) {
        int stretch = SampleTimes.firstEndingAfter(coverage, timeUs);
        return stretch < coverage.size() && coverage.get(stretch).contains(lastUs);
    }
}
