package org.boutline.core.format;

/** Room for the three axes of one sensor in one block of a binary file, which a decoder fills again and again. */
final class SampleBlock {
    final long[] timesUs;
    final float[][] channels;

    private final float[] xs;
    private final float[] ys;
    private final float[] zs;

    SampleBlock(int capacity) {
        timesUs = new long[capacity];
        xs = new float[capacity];
        ys = new float[capacity];
        zs = new float[capacity];
        channels = new float[][] {xs, ys, zs};
    }

    void set(int index, long timeUs, float x, float y, float z) {
        timesUs[index] = timeUs;
        xs[index] = x;
        ys[index] = y;
        zs[index] = z;
    }
}
