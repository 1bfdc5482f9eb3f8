package org.boutline.core.signal;

/** Gathers single samples into batches for a sink. */
public final class SampleBuffer {
    private final long[] timesUs;
    private final float[][] channels;
    private final SampleSink sink;
    private int count;

    public SampleBuffer(int channelCount, int capacity, SampleSink sink) {
        this.timesUs = new long[capacity];
        this.channels = new float[channelCount][capacity];
        this.sink = sink;
    }

    public void add(long timeUs, float[] values) {
        for (int c = 0; c < channels.length; c++) {
            channels[c][count] = values[c];
        }
        advance(timeUs);
    }

    /** For a buffer of three channels. */
    public void add(long timeUs, float x, float y, float z) {
        channels[0][count] = x;
        channels[1][count] = y;
        channels[2][count] = z;
        advance(timeUs);
    }

    /** Copies the samples from index {@code from} up to {@code to}. */
    public void addAll(Samples batch, int from, int to) {
        for (int next = from; next < to; ) {
            int length = Math.min(to - next, timesUs.length - count);
            System.arraycopy(batch.timesUs(), next, timesUs, count, length);
            for (int c = 0; c < channels.length; c++) {
                System.arraycopy(batch.channels()[c], next, channels[c], count, length);
            }
            next += length;
            count += length;
            if (count == timesUs.length) {
                flush();
            }
        }
    }

    public void flush() {
        if (count > 0) {
            Samples batch = new Samples(timesUs, channels, count);
            count = 0;
            sink.accept(batch);
        }
    }

    private void advance(long timeUs) {
        timesUs[count++] = timeUs;
        if (count == timesUs.length) {
            flush();
        }
    }
}
