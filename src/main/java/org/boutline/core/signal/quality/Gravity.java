package org.boutline.core.signal.quality;

import org.boutline.core.signal.store.AxisFix;

/**
 * The mean direction of gravity while a device was worn, in its own axes. The vector is shorter than 1 the more the
 * direction varied.
 *
 * @param seconds the time that it is the mean of
 */
public record Gravity(double x, double y, double z, double seconds) {
    public Gravity fixedBy(AxisFix fix) {
        double[] own = {x, y, z};
        return new Gravity(
                own[fix.source(0)] * fix.sign(0),
                own[fix.source(1)] * fix.sign(1),
                own[fix.source(2)] * fix.sign(2),
                seconds);
    }

    double length() {
        return Math.sqrt(x * x + y * y + z * z);
    }

    double cosineTo(Gravity other) {
        return (x * other.x + y * other.y + z * other.z) / (length() * other.length());
    }
}
