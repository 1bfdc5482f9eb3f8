package org.boutline.core.signal.store;

/** Corrects each of the device's axes to {@code (value + offset) * scale}. Offsets are in g. */
public record Calibration(double offsetX, double offsetY, double offsetZ, double scaleX, double scaleY, double scaleZ) {
    public static final Calibration IDENTITY = new Calibration(0, 0, 0, 1, 1, 1);

    /** @param axis 0, 1 or 2 */
    public double offset(int axis) {
        return axis == 0 ? offsetX : axis == 1 ? offsetY : offsetZ;
    }

    public double scale(int axis) {
        return axis == 0 ? scaleX : axis == 1 ? scaleY : scaleZ;
    }

    public double apply(int axis, double valueG) {
        return (valueG + offset(axis)) * scale(axis);
    }
}
