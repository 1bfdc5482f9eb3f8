package org.boutline.server.annotation;

/** Fired in a transaction that may change this subject's labels or tasks. */
public record LabelsTouched(long subjectId) {}
