package org.boutline.core.format.samples;

/** Room for the three axes of one sensor in one block of a binary file, which a decoder fills again and again. */
public final class SampleBlock {
    public final long[] timesUs;
    public final float[][] channels;

    private final float[] xs;
    private final float[] ys;
    private final float[] zs;

    public SampleBlock(int capacity) {
        timesUs = new long[capacity];
        xs = new float[capacity];
        ys = new float[capacity];
        zs = new float[capacity];
        channels = new float[][] {xs, ys, zs};
    }

    public void set(int index, long timeUs, float x, float y, float z) {
        timesUs[index] = timeUs;
        xs[index] = x;
        ys[index] = y;
        zs[index] = z;
    }
}
