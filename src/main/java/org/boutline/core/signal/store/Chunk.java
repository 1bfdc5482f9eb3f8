package org.boutline.core.signal.store;

/**
 * A piece of a stored recording. Chunks of one level never overlap.
 *
 * @param level 0 for samples; from 1 up, ever coarser minima and maxima
 * @param startUs on the device's clock
 * @param endUs exclusive
 */
public record Chunk(int level, long startUs, long endUs, byte[] data) {}
