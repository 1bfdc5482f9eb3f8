package org.boutline.core.method.window;

/** The samples themselves as a row: all of x, then y, then z. */
public record RawWindows(Grid grid, double rateHz) implements AccelerationFeatures {
    @Override
    public int width() {
        return 3 * grid.samples(rateHz);
    }

    @Override
    public double marginSeconds() {
        return 0;
    }

    @Override
    public float[][] describe(float[][] axes, int[] starts, int length) {
        float[][] rows = new float[starts.length][3 * length];
        for (int i = 0; i < starts.length; i++) {
            for (int axis = 0; axis < 3; axis++) {
                System.arraycopy(axes[axis], starts[i], rows[i], axis * length, length);
            }
        }
        return rows;
    }
}
