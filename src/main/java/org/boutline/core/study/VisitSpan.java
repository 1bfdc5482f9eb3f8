package org.boutline.core.study;

import org.boutline.core.time.Interval;

/** When a subject's visit took place, and its kind: lab, home or free-living. */
public record VisitSpan(String kind, Interval span) {}
