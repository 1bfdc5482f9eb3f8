package org.boutline.core.signal.store;

import java.util.Arrays;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Samples;

/** Keeps all the samples it is given, so it is for short spans only. */
final class SampleCollector implements SampleSink {
    private final float[][] channels;
    private long[] timesUs = new long[0];
    private int count;

    SampleCollector(int channelCount) {
        channels = new float[channelCount][0];
    }

    @Override
    public void accept(Samples batch) {
        int total = count + batch.count();
        if (total > timesUs.length) {
            timesUs = Arrays.copyOf(timesUs, Math.max(total, 2 * count));
            Arrays.setAll(channels, c -> Arrays.copyOf(channels[c], timesUs.length));
        }
        System.arraycopy(batch.timesUs(), 0, timesUs, count, batch.count());
        for (int c = 0; c < channels.length; c++) {
            System.arraycopy(batch.channels()[c], 0, channels[c], count, batch.count());
        }
        count = total;
    }

    Samples samples() {
        return new Samples(timesUs, channels, count);
    }
}
