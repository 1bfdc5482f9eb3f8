package org.boutline.core.export;

import org.jspecify.annotations.Nullable;

/** Drops the digits of a computed figure that are only noise, and would double the size of a file. */
final class Rounding {
    private static final double SCALE = 1e4;

    private Rounding() {}

    /** Four decimals; null for NaN. */
    static @Nullable Double of(double value) {
        return Double.isNaN(value) ? null : Math.rint(value * SCALE) / SCALE;
    }
}
