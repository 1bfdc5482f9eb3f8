package org.boutline.core.format;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.boutline.core.Progress;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.time.Micros;

/** A file read whole, for tests. */
record Reading(SignalInfo info, List<Long> timesUs, List<float[]> values) {
    static Reading of(Path file, ReadHints hints) {
        List<Long> timesUs = new ArrayList<>();
        List<float[]> values = new ArrayList<>();
        SampleSink sink = batch -> {
            for (int i = 0; i < batch.count(); i++) {
                float[] sample = new float[batch.channels().length];
                for (int c = 0; c < sample.length; c++) {
                    sample[c] = batch.channels()[c][i];
                }
                timesUs.add(batch.timesUs()[i]);
                values.add(sample);
            }
        };
        return new Reading(SignalFiles.read(file, "upload", hints, sink, Progress.NONE), timesUs, values);
    }

    static Reading of(Path file) {
        return of(file, ReadHints.NONE);
    }

    static long us(String wallClock) {
        return Micros.ofWallClock(LocalDateTime.parse(wallClock));
    }
}
