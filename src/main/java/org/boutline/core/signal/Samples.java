package org.boutline.core.signal;

/**
 * A batch of samples in strictly rising time order. Only the first {@code count} entries of each array hold data.
 *
 * @param channels indexed by channel, then by sample
 */
public record Samples(long[] timesUs, float[][] channels, int count) {}
