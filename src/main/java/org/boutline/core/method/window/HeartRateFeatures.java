package org.boutline.core.method.window;

import org.boutline.core.method.learn.Vectors;
import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;

/** The level, spread and change of the heart rate in a window. A window without a reading has no row. */
public record HeartRateFeatures(Grid grid) implements WindowFeatures {
    @Override
    public SignalKind kind() {
        return SignalKind.HEART_RATE;
    }

    @Override
    public int width() {
        return 3;
    }

    @Override
    public float[][] rows(Signal signal, Grid.Range windows) {
        return Reading.describeWindows(signal, grid, windows, readings -> {
            float[] beats = Vectors.of(readings.size(), i -> readings.get(i).values()[0]);
            Moments moments = Moments.of(beats, 0, beats.length);
            return new float[] {(float) moments.mean(), (float) moments.sd(), beats[beats.length - 1] - beats[0]};
        });
    }
}
