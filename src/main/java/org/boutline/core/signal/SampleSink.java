package org.boutline.core.signal;

/** Takes a stream of samples. The sender may reuse a batch's arrays as soon as the call returns. */
@FunctionalInterface
public interface SampleSink {
    void accept(Samples batch);
}
