package org.boutline.server.recording;

import org.boutline.core.format.GyroscopeHints;
import org.boutline.core.format.ReadHints;
import org.jspecify.annotations.Nullable;

/** Joins what two sources say about a file. */
final class Hints {
    private Hints() {}

    /** All that the first states, and the rest from the second. */
    static ReadHints over(ReadHints first, ReadHints second) {
        return new ReadHints(
                either(first.start(), second.start()),
                either(first.rateHz(), second.rateHz()),
                either(first.units(), second.units()),
                either(first.mapping(), second.mapping()),
                either(first.kind(), second.kind()),
                new GyroscopeHints(
                        either(first.gyroscope().columns(), second.gyroscope().columns()),
                        either(first.gyroscope().units(), second.gyroscope().units())));
    }

    private static <T> @Nullable T either(@Nullable T first, @Nullable T second) {
        return first != null ? first : second;
    }
}
