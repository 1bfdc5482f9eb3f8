package org.boutline.core.format;

/** Rows, samples or fixes that a file holds, and that are not kept. */
public record LeftOut(String reason, long count) {}
