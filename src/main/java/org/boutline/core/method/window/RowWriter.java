package org.boutline.core.method.window;

/** Fills a row of features from left to right. */
public final class RowWriter {
    private final float[] row;
    private int filled;

    public RowWriter(int width) {
        row = new float[width];
    }

    public void add(double value) {
        row[filled++] = (float) value;
    }

    public void add(float[] values) {
        System.arraycopy(values, 0, row, filled, values.length);
        filled += values.length;
    }

    public float[] finish() {
        if (filled != row.length) {
            throw new IllegalStateException("A row of " + row.length + " features got " + filled);
        }
        return row;
    }
}
