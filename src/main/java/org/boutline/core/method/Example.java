package org.boutline.core.method;

import java.util.List;
import org.boutline.core.bout.Bout;
import org.boutline.core.time.Interval;

/**
 * One subject's share of a training set.
 *
 * @param bouts named by class, in time order and not overlapping
 * @param heldOut time kept for testing, which no training window may touch
 */
public record Example(Wearer wearer, List<Bout> bouts, List<Interval> heldOut) {}
