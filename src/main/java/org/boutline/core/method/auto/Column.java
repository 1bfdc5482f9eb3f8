package org.boutline.core.method.auto;

/**
 * What kind of feature stands at a place in a row.
 *
 * @param reachSeconds how far from the instant it looks
 * @param turnFree whether it stays the same however the device is turned
 */
record Column(Kind kind, double reachSeconds, boolean turnFree) {
    enum Kind {
        /** The mean of an axis of acceleration: three in a row are a posture. */
        POSTURE,
        /** Another measure of a span around the instant. */
        AROUND,
        /** A measure of the spans before and after. */
        BESIDE,
        RHYTHM,
        /** A posture as it differs from the wearer's own upright one. */
        PERSONAL
    }
}
