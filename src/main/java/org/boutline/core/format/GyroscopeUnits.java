package org.boutline.core.format;

import java.util.Optional;
import org.boutline.core.format.table.Cells;

/** The units in which a table may give angular velocity. */
public enum GyroscopeUnits {
    DEGREES_PER_SECOND("deg/s", 1),
    RADIANS_PER_SECOND("rad/s", 180 / Math.PI),
    MILLIDEGREES_PER_SECOND("mdeg/s", 0.001);

    private final String id;
    private final double inDegreesPerSecond;

    GyroscopeUnits(String id, double inDegreesPerSecond) {
        this.id = id;
        this.inDegreesPerSecond = inDegreesPerSecond;
    }

    /** Takes the usual spellings, such as °/s, dps and rad s^-1. "rps" is left out, as it may mean revolutions. */
    public static Optional<GyroscopeUnits> parse(String text) {
        String key = key(text);
        String perSecond = "(?:per|p)?(?:s|sec|second)1?";
        if (key.matches("(?:d|deg|degs|degree|degrees)" + perSecond)) {
            return Optional.of(DEGREES_PER_SECOND);
        }
        if (key.matches("(?:rad|rads|radian|radians)" + perSecond)) {
            return Optional.of(RADIANS_PER_SECOND);
        }
        return key.matches("(?:md|mdeg)" + perSecond) ? Optional.of(MILLIDEGREES_PER_SECOND) : Optional.empty();
    }

    /** As {@link Cells#key}, but keeping the meaning of a degree sign. */
    static String key(String text) {
        return Cells.key(text.replaceAll("[°º˚]", "deg"));
    }

    public String id() {
        return id;
    }

    /** One of these units, in degrees per second. */
    public double inDegreesPerSecond() {
        return inDegreesPerSecond;
    }
}
