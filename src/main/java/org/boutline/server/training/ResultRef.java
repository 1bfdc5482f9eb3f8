package org.boutline.server.training;

/** One result of one run, by its place among the run's results. */
public record ResultRef(long run, int position) {}
