package org.boutline.core.format;

import org.boutline.core.time.Interval;

/** Time, on the device's clock, for which the file should have had data. */
public record LostSpan(Interval span, String reason) {}
