package org.boutline.core.report;

/**
 * The reader's choices.
 *
 * @param result the index of the result whose details are shown
 * @param metric what the heat maps and box plots show
 */
public record View(int result, Metric metric) {}
