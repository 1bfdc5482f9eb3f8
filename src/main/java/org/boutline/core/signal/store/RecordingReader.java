package org.boutline.core.signal.store;

import java.util.Arrays;
import java.util.List;
import org.boutline.core.signal.SampleBuffer;
import org.boutline.core.signal.SampleSink;
import org.boutline.core.signal.SampleTimes;
import org.boutline.core.signal.Samples;
import org.boutline.core.time.Interval;
import org.boutline.core.time.Micros;

/** One pass over a recording that gives corrected samples on the study's timeline, with idle sleep filled in. */
final class RecordingReader {
    private static final int FILL_BATCH = 2048;

    private final StoredRecording recording;
    private final List<Interval> studySpans;
    private final SampleSink sink;
    private final Interval deviceSpan;
    private final float[] held;
    private long heldUs = Long.MIN_VALUE;
    private int nextFilled;

    private RecordingReader(StoredRecording recording, List<Interval> studySpans, SampleSink sink) {
        this.recording = recording;
        this.studySpans = studySpans;
        this.sink = sink;
        Interval hull = recording.clock().toDevice(studySpans.getFirst().hull(studySpans.getLast()));
        // The clock rounds, so the exact cut is made on the study's timeline.
        this.deviceSpan = new Interval(hull.startUs() - 1, hull.endUs() + 1);
        this.held = new float[recording.kind().channels().size()];
        this.nextFilled = SampleTimes.firstEndingAfter(recording.filled(), deviceSpan.startUs());
    }

    /** @param studySpans sorted, disjoint and at least one */
    static void read(StoredRecording recording, List<Interval> studySpans, SampleSink sink) {
        new RecordingReader(recording, studySpans, sink).run();
    }

    private void run() {
        long fromUs = deviceSpan.startUs();
        if (nextFilled < recording.filled().size()) {
            long lookBackUs = SampleTimes.longestStepUs(recording.kind(), recording.rateHz()) + Micros.SECOND;
            fromUs = Math.min(fromUs, recording.filled().get(nextFilled).startUs() - lookBackUs);
        }
        recording.chunks().read(0, new Interval(fromUs, deviceSpan.endUs()), this::take);
        fillBefore(Long.MAX_VALUE);
    }

    private void take(Chunk chunk) {
        Samples samples = ChunkCodec.decode(chunk.data());
        recording.correctionOfValues().apply(samples.channels(), 0, samples.count());
        List<Interval> filled = recording.filled();
        for (int from = 0; from < samples.count(); ) {
            fillBefore(samples.timesUs()[from]);
            int to = nextFilled < filled.size()
                    ? SampleTimes.indexAt(samples, filled.get(nextFilled).startUs())
                    : samples.count();
            heldUs = samples.timesUs()[to - 1];
            for (int c = 0; c < held.length; c++) {
                held[c] = samples.channels()[c][to - 1];
            }
            emit(slice(samples, from, to));
            from = to;
        }
    }

    private void fillBefore(long nextSampleUs) {
        List<Interval> filled = recording.filled();
        for (; nextFilled < filled.size() && filled.get(nextFilled).startUs() <= nextSampleUs; nextFilled++) {
            Interval sleep = filled.get(nextFilled);
            Interval wanted = sleep.intersect(deviceSpan);
            if (wanted.isEmpty() || heldUs == Long.MIN_VALUE) {
                continue;
            }
            SampleBuffer buffer = new SampleBuffer(held.length, FILL_BATCH, this::emit);
            double periodUs = Micros.SECOND / recording.rateHz();
            long endUs = Math.min(wanted.endUs(), nextSampleUs);
            for (long i = (long) ((wanted.startUs() - sleep.startUs()) / periodUs); ; i++) {
                long timeUs = sleep.startUs() + Math.round(i * periodUs);
                if (timeUs >= endUs) {
                    break;
                }
                buffer.add(timeUs, held);
            }
            buffer.flush();
        }
    }

    private void emit(Samples onDeviceClock) {
        int count = onDeviceClock.count();
        long[] timesUs = new long[count];
        for (int i = 0; i < count; i++) {
            timesUs[i] = recording.clock().toStudyUs(onDeviceClock.timesUs()[i]);
        }
        Samples samples = new Samples(timesUs, onDeviceClock.channels(), count);
        for (int s = SampleTimes.firstEndingAfter(studySpans, timesUs[0]);
                s < studySpans.size() && studySpans.get(s).startUs() <= timesUs[count - 1];
                s++) {
            int from = SampleTimes.indexAt(samples, studySpans.get(s).startUs());
            int to = SampleTimes.indexAt(samples, studySpans.get(s).endUs());
            if (from < to) {
                sink.accept(slice(samples, from, to));
            }
        }
    }

    private static Samples slice(Samples samples, int from, int to) {
        if (from == 0) {
            return new Samples(samples.timesUs(), samples.channels(), to);
        }
        float[][] channels = new float[samples.channels().length][];
        Arrays.setAll(channels, c -> Arrays.copyOfRange(samples.channels()[c], from, to));
        return new Samples(Arrays.copyOfRange(samples.timesUs(), from, to), channels, to - from);
    }
}
