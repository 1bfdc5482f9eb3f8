package org.boutline.core.method.window;

import org.boutline.core.signal.Signal;
import org.boutline.core.signal.SignalKind;

/** Turns windows of a signal into rows of numbers. Implementations are records, so that equal ones share their work. */
public interface WindowFeatures {
    Grid grid();

    SignalKind kind();

    /** The length of a row. */
    int width();

    /** One row for each window of the range; null where the signal does not give one. */
    float[][] rows(Signal signal, Grid.Range windows);
}
