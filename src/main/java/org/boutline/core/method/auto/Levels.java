package org.boutline.core.method.auto;

/** Sizes of movement on a logarithmic scale, on which a doubling is 1. */
final class Levels {
    /** About a good sensor's noise. Added before the logarithm, it keeps stillness from looking like a wide range. */
    private static final float NOISE_G = 0.002f;

    private Levels() {}

    /** A float's bits are a piecewise linear logarithm: within 0.09 of the true one, at a fraction of its cost. */
    static float ofSize(float size) {
        return (Float.floatToRawIntBits(NOISE_G + size) - 0x3F800000) * 0x1p-23f;
    }

    static float ofVariance(float variance) {
        return ofSize((float) Math.sqrt(variance));
    }
}
