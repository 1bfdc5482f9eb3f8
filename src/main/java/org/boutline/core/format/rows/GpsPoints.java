package org.boutline.core.format.rows;

import java.util.Arrays;
import org.boutline.core.signal.SignalKind;

/** The channels of {@link SignalKind#GPS}. */
public final class GpsPoints {
    public static final int LATITUDE = 0;
    public static final int LONGITUDE = 1;
    public static final int SPEED = 2;
    public static final int USED = 3;
    public static final int IN_VIEW = 4;
    public static final int SNR_SUM = 5;
    public static final double KNOT_IN_MPS = 1852.0 / 3600;

    private GpsPoints() {}

    /** A point of which nothing is known yet. */
    public static float[] unknown() {
        float[] point = new float[SignalKind.GPS.channels().size()];
        Arrays.fill(point, Float.NaN);
        return point;
    }

    public static void loseFix(float[] point) {
        Arrays.fill(point, LATITUDE, SPEED + 1, Float.NaN);
    }

    /** Removes what receivers write when they do not know: impossible places, 0° 0°, and negative speeds. */
    public static void clean(float[] point) {
        boolean possible = Math.abs(point[LATITUDE]) <= 90 && Math.abs(point[LONGITUDE]) <= 180;
        if (!possible || (point[LATITUDE] == 0 && point[LONGITUDE] == 0)) {
            loseFix(point);
        }
        for (int c = SPEED; c < point.length; c++) {
            point[c] = point[c] >= 0 && Float.isFinite(point[c]) ? point[c] : Float.NaN;
        }
    }
}
