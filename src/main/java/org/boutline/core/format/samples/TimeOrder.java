package org.boutline.core.format.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.Samples;
import org.boutline.core.signal.SignalKind;
import org.boutline.core.time.Micros;

/**
 * Gathers samples into batches whose times rise. Each batch is held back until the next is full, so that a wrong time
 * is judged by what comes after it as well as before, and costs only its own samples.
 */
public final class TimeOrder {
    /** Told of each run of samples that is left out. */
    @FunctionalInterface
    public interface Dropped {
        /** Takes the last time kept before the run, or {@link Long#MIN_VALUE}, and the run's own times. */
        void accept(long afterUs, long firstUs, long lastUs, int count);
    }

    private static final int BATCH = 4096;
    private static final long YEAR_US = 365 * Micros.DAY;

    private static final class Batch {
        final long[] timesUs = new long[BATCH];
        final float[][] channels;
        int count;
        boolean disordered;

        Batch(int channelCount) {
            channels = new float[channelCount][BATCH];
        }
    }

    private final SampleSink sink;
    private final Dropped dropped;

    /** A lone first or last stamp this far from all others is wrong. Position loggers do sleep for days. */
    private final long farUs;

    private Batch held;
    private Batch filling;
    private int blockSamples = 1;
    private long addedUs = Long.MIN_VALUE;
    private long keptUs = Long.MIN_VALUE;

    public TimeOrder(SignalKind kind, SampleSink sink, Dropped dropped) {
        this.sink = sink;
        this.dropped = dropped;
        this.farUs = kind.isMotion() ? Micros.HOUR : 7 * Micros.DAY;
        this.held = new Batch(kind.channels().size());
        this.filling = new Batch(kind.channels().size());
    }

    public void add(long timeUs, float[] values) {
        for (int c = 0; c < values.length; c++) {
            filling.channels[c][filling.count] = values[c];
        }
        advance(timeUs);
    }

    public void add(long timeUs, float x, float y, float z) {
        Batch batch = filling;
        batch.channels[0][batch.count] = x;
        batch.channels[1][batch.count] = y;
        batch.channels[2][batch.count] = z;
        advance(timeUs);
    }

    /** The first samples of a block whose own times rise. */
    public void add(SampleBlock block, int count) {
        blockSamples = Math.max(blockSamples, count);
        for (int from = 0; from < count; ) {
            int length = Math.min(count - from, BATCH - filling.count);
            filling.disordered |= block.timesUs[from] <= addedUs;
            System.arraycopy(block.timesUs, from, filling.timesUs, filling.count, length);
            for (int c = 0; c < block.channels.length; c++) {
                System.arraycopy(block.channels[c], from, filling.channels[c], filling.count, length);
            }
            from += length;
            addedUs = block.timesUs[from - 1];
            filling.count += length;
            if (filling.count == BATCH) {
                release(false);
            }
        }
    }

    /** The last time that was given out, or {@link Long#MIN_VALUE}. */
    public long lastKeptUs() {
        return keptUs;
    }

    public void finish() {
        release(true);
    }

    private void advance(long timeUs) {
        filling.disordered |= timeUs <= addedUs;
        addedUs = timeUs;
        filling.timesUs[filling.count++] = timeUs;
        if (filling.count == BATCH) {
            release(false);
        }
    }

    private void release(boolean atEnd) {
        if (held.count > 0 || (atEnd && filling.count > 0)) {
            boolean disordered = held.disordered || filling.disordered || (held.count > 0 && held.timesUs[0] <= keptUs);
            if (disordered || atEnd || keptUs == Long.MIN_VALUE) {
                boolean[] kept = judge(disordered, atEnd);
                int firstOfFilling = held.count;
                giveKept(held, kept, 0);
                if (atEnd) {
                    giveKept(filling, kept, firstOfFilling);
                }
            } else {
                give(held);
            }
        }
        Batch emptied = held;
        emptied.count = 0;
        emptied.disordered = false;
        held = filling;
        filling = emptied;
    }

    private boolean[] judge(boolean disordered, boolean atEnd) {
        long[] timesUs = Arrays.copyOf(held.timesUs, held.count + filling.count);
        System.arraycopy(filling.timesUs, 0, timesUs, held.count, filling.count);
        boolean[] kept = disordered ? RisingTimes.choose(timesUs, keptUs, blockSamples) : new boolean[timesUs.length];
        if (!disordered) {
            Arrays.fill(kept, true);
        }
        int[] rising = IntStream.range(0, kept.length).filter(i -> kept[i]).toArray();
        for (int i = 1; i < rising.length; i++) {
            long stepUs = timesUs[rising[i]] - timesUs[rising[i - 1]];
            if (keptUs == Long.MIN_VALUE && isStray(i, rising.length, stepUs)) {
                Arrays.fill(kept, 0, rising[i], false);
            } else if (atEnd && isStray(rising.length - i, rising.length, stepUs)) {
                Arrays.fill(kept, rising[i], kept.length, false);
            }
        }
        return kept;
    }

    /** A wrong time at either end is in order, and shows only by its distance. A clock not yet set is years off. */
    private boolean isStray(int samples, int all, long distanceUs) {
        return 3 * samples < all && distanceUs > (samples <= blockSamples ? farUs : YEAR_US);
    }

    private void giveKept(Batch batch, boolean[] kept, int offset) {
        int count = 0;
        for (int from = 0, to; from < batch.count; from = to) {
            to = from + 1;
            while (to < batch.count && kept[offset + to] == kept[offset + from]) {
                to++;
            }
            if (kept[offset + from]) {
                System.arraycopy(batch.timesUs, from, batch.timesUs, count, to - from);
                for (float[] channel : batch.channels) {
                    System.arraycopy(channel, from, channel, count, to - from);
                }
                count += to - from;
            } else {
                long afterUs = count == 0 ? keptUs : batch.timesUs[count - 1];
                dropped.accept(afterUs, batch.timesUs[from], batch.timesUs[to - 1], to - from);
            }
        }
        batch.count = count;
        give(batch);
    }

    private void give(Batch batch) {
        if (batch.count > 0) {
            keptUs = batch.timesUs[batch.count - 1];
            sink.accept(new Samples(batch.timesUs, batch.channels, batch.count));
        }
    }
}
