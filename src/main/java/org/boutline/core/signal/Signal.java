package org.boutline.core.signal;

import java.util.List;
import org.boutline.core.time.Interval;

/** All that one placement of one subject recorded of one kind, on the study's timeline. Safe for many threads. */
public interface Signal {
    SignalKind kind();

    /** The nominal rate; the lowest, if the recordings differ. */
    double rateHz();

    /** The stretches without a gap that are fit for analysis, in order. */
    List<Interval> coverage();

    /** Streams the samples within {@code span}, at their own times. */
    void read(Interval span, SampleSink sink);

    /**
     * The signal on an even grid, indexed by channel and then by sample. Sample i is at {@code startUs + i / rateHz}.
     * Values are finite inside the coverage and NaN in gaps, which are never bridged.
     */
    float[][] resample(long startUs, double rateHz, int count);
}
